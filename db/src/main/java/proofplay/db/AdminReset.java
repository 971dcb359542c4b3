package proofplay.db;

import java.io.IOException;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HexFormat;

/** Lets whoever holds the database back into a site, without any service running. */
public final class AdminReset {
    private static final String RESET = """
            with admin as (
                update account set role = 'admin', password_hash = '', email = null
                where lower(username) = lower(?) and password_hash is not null and not banned and coalesce(suspended_until < now(), true)
                returning id),
            tokens as (delete from token where account_id in (select id from admin)),
            factor as (delete from second_factor where account_id in (select id from admin)),
            codes as (delete from one_time_code where account_id in (select id from admin)),
            devices as (delete from device_code where approved_by in (select id from admin)),
            pending as (delete from pending_sign_in where account_id in (select id from admin)),
            identities as (delete from outside_identity where account_id in (select id from admin)),
            logged as (insert into audit_log (action, moderator_id, subject_kind, subject_id, account_id, reason)
                        select 'role', id, 'account', id::text, id, 'Reset as an admin from the command line' from admin)
            insert into one_time_code (hash, account_id, purpose, payload, expires_at)
            select encode(sha256(convert_to(?, 'UTF8')), 'hex'), id, 'recovery-link', '', now() + interval '1 hour' from admin""";

    private static final String NO_SUCH_TABLE = "42P01";

    private AdminReset() {}

    /** Makes an account an admin, and ends every way into it but a new code, which it returns. The code sets a password, once and within an hour. */
    public static String reset(Database database, String username) throws IOException {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        String code = HexFormat.of().formatHex(secret);
        try (Connection connection = database.connect();
                PreparedStatement statement = connection.prepareStatement(RESET)) {
            statement.setString(1, username);
            statement.setString(2, code);
            if (statement.executeUpdate() == 0) {
                throw new IOException(
                        "There is no account " + username
                                + ", or it is banned, suspended or the system's own. Any other member's account can be made an admin.");
            }
            return code;
        } catch (SQLException e) {
            throw new IOException(
                    NO_SUCH_TABLE.equals(e.getSQLState())
                            ? "Start this release once on the database first."
                            : "The reset failed: " + e.getMessage(),
                    e);
        }
    }
}
