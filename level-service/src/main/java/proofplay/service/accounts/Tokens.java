package proofplay.service.accounts;

import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.IssuedToken;
import proofplay.rules.Fingerprint;
import proofplay.service.http.Sql;

/** Issues tokens and knows their holders. Only hashes are stored, and a token lapses after 90 days without use. */
@Component
public class Tokens {
    private static final int LONGEST_LABEL = 200;

    private final Sql sql;

    Tokens(Sql sql) {
        this.sql = sql;
    }

    /** The time of use is written at most once an hour, so that reading stays reading. */
    public Optional<Account> holder(String hash) {
        return sql.first(
                        Use.class,
                        "select (select row_to_json(holder) from (select " + Account.COLUMNS
                                + ") holder) as account, t.used_at < now() - interval '1 hour' as stale"
                                + " from token t join account a on a.id = t.account_id where t.hash = ? and t.used_at > now() - interval '90 days'",
                        hash)
                .map(use -> {
                    if (use.stale()) {
                        sql.update("update token set used_at = now() where hash = ?", hash);
                    }
                    return use.account();
                });
    }

    IssuedToken issue(Account account, String label) {
        String token = Secrets.opaque();
        sql.update(
                "insert into token (hash, account_id, label) values (?, ?, left(?, ?))",
                Fingerprint.sha256(token),
                account.id(),
                label,
                LONGEST_LABEL);
        return new IssuedToken(token, account.username());
    }

    /** Sets a password, and ends every sign-in, pending link and device approval but the token with hash {@code kept}. */
    @Transactional
    void replacePassword(long account, String passwordHash, String kept) {
        sql.update("update account set password_hash = ? where id = ?", passwordHash, account);
        sql.update("delete from token where account_id = ? and hash <> ?", account, kept);
        sql.update("delete from one_time_code where account_id = ? and expires_at is not null", account);
        sql.update("delete from device_code where approved_by = ?", account);
    }

    private record Use(Account account, boolean stale) {}
}
