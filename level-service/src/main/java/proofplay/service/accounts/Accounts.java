package proofplay.service.accounts;

import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Role;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Finds and makes accounts. */
@Component
public class Accounts {
    /** Owns the starter levels. */
    public static final String SYSTEM = "proofplay";

    static final String FIRST_ADMIN = "admin";
    static final String USERNAME = "[A-Za-z0-9_-]{3,32}";

    private final Sql sql;
    private final ApplicationEventPublisher events;

    Accounts(Sql sql, ApplicationEventPublisher events) {
        this.sql = sql;
        this.events = events;
    }

    /** Told within the transaction that makes an account. */
    public record Registered(long account) {}

    public Optional<Account> named(String username) {
        return sql.first(
                Account.class,
                "select " + Account.COLUMNS + " from account a where lower(username) = lower(?)",
                username.matches(USERNAME) ? username : "");
    }

    public Account require(String username) {
        return named(username).orElseThrow(() -> Refusal.noSuch("account with this name"));
    }

    public Account byId(long id) {
        return sql.one(Account.class, "select " + Account.COLUMNS + " from account a where id = ?", id);
    }

    /** The new account, or empty if the name is taken. */
    @Transactional
    Optional<Account> create(String username, String passwordHash, Role role) {
        Optional<Long> id = sql.value(
                Long.class,
                "insert into account (username, password_hash, role, created_at) values (?, ?, ?, now()) on conflict do nothing returning id",
                username,
                passwordHash,
                role);
        id.ifPresent(made -> events.publishEvent(new Registered(made)));
        return id.map(this::byId);
    }
}
