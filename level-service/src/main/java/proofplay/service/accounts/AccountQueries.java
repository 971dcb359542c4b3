package proofplay.service.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;
import proofplay.service.storage.Rows;

/** What is asked of accounts at every request or under a lock, and so loads no entity. */
@Repository
class AccountQueries {
    private final JdbcClient jdbc;

    AccountQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record TokenUse(Caller caller, Instant lastUsed) {}

    record TokenRow(TokenId id, String label, Instant createdAt, Instant usedAt, String scopes, boolean staff) {
        TokenInfo describe(TokenId current) {
            return new TokenInfo(
                    id.value(),
                    label,
                    createdAt,
                    usedAt,
                    id.equals(current),
                    new Grant(label, scopes).terms().scopes(),
                    staff);
        }
    }

    Optional<TokenUse> byTokenHash(String hash) {
        return jdbc.sql("""
            select a.id, t.id as token, a.username, a.banned, a.created_at, t.used_at,
                       case when t.scopes = :withoutStaff and a.role = 'member' then '' else t.scopes end as scopes,
                       coalesce(a.unlimited_until > now(), false) as unlimited,
                    case when lacks_second_factor or t.scopes <> '' then 'member' else a.role end as role, lacks_second_factor,
                case when a.suspended_until > now() then a.suspended_until end as suspended_until
            from token t join account a on a.id = t.account_id,
                     lateral (select a.role <> 'member' and (select staff_second_factor from site_settings)
                                     and not exists (select from second_factor where account_id = a.id and in_use) as lacks_second_factor) staff
                where t.hash = :hash""")
                .param("hash", hash)
                .param("withoutStaff", Caller.WITHOUT_STAFF)
                .query((row, number) -> new TokenUse(
                        Rows.of(Caller.class).mapRow(row, number),
                        row.getTimestamp("used_at").toInstant()))
                .optional();
    }

    /** The newest first. With an equality in place of the range, PostgreSQL may walk the index of ids, past every newer token of other accounts. */
    List<TokenRow> tokens(AccountId account, long before, int rows) {
        return jdbc.sql("""
                select id, label, created_at, used_at, scopes, scopes = '' and (select role <> 'member' from account where id = :account) as staff
                from token where account_id >= :account and (account_id, id) < (:account, :before) order by account_id desc, id desc limit :rows""")
                .param("account", account)
                .param("before", before)
                .param("rows", rows)
                .query(Rows.of(TokenRow.class))
                .list();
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
