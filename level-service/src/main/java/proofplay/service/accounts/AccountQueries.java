package proofplay.service.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.Rows;

/** What is asked of accounts at every request or under a lock, and so loads no entity. */
@Repository
class AccountQueries {
    private final JdbcClient jdbc;

    AccountQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record TokenUse(Caller caller, Instant lastUsed) {}

    Optional<TokenUse> byTokenHash(String hash) {
        return jdbc.sql("""
            select a.id, t.id as token, a.username, a.banned, a.created_at, t.used_at,
                       t.scopes, coalesce(a.unlimited_until > now(), false) as unlimited,
                    case when lacks_second_factor or t.scopes <> '' then 'member' else a.role end as role, lacks_second_factor,
                case when a.suspended_until > now() then a.suspended_until end as suspended_until
            from token t join account a on a.id = t.account_id,
                     lateral (select a.role <> 'member' and (select staff_second_factor from site_settings)
                                     and not exists (select from second_factor where account_id = a.id and in_use) as lacks_second_factor) staff
                where t.hash = ?""")
                .param(hash)
                .query((row, number) -> new TokenUse(
                        Rows.of(Caller.class).mapRow(row, number),
                        row.getTimestamp("used_at").toInstant()))
                .optional();
    }

    List<AccountId> adminsInGoodStanding() {
        return jdbc.sql(
                        "select id from account where role = 'admin' and not banned and coalesce(suspended_until < now(), true)")
                .query(Rows.of(AccountId.class))
                .list();
    }

    List<SiteStatus.Staff> staff() {
        return jdbc.sql("select username, role from account where role <> 'member' order by role, lower(username)")
                .query(Rows.of(SiteStatus.Staff.class))
                .list();
    }

    boolean ratingsDiscardedForShare(AccountId account) {
        return jdbc.sql("select ratings_discarded from account where id = ? for share")
                .param(account)
                .query(Boolean.class)
                .single();
    }
}
