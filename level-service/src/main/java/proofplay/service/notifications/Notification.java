package proofplay.service.notifications;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;
import proofplay.service.accounts.Account;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.NotificationId;
import proofplay.service.storage.WordConverter;

/** Something that a member is told. Its message never holds a level's title, which is looked up when it is read, for those who may still see it. */
@Entity
public class Notification {
    /** What a notification is about. */
    public enum Kind implements Word {
        PUBLISHED,
        REJECTED,
        SHORTCUT,
        COMMENTED,
        RECORD_BEATEN,
        NEW_LEVEL,
        MODERATED,
        REPORT_SETTLED,
        APPEAL
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private NotificationId id;

    @Column(updatable = false)
    private AccountId accountId;

    @Column(updatable = false)
    private Kind kind;

    @Column(updatable = false)
    private @Nullable AccountId actorId;

    @Column(updatable = false)
    private String message;

    @Column(updatable = false)
    private @Nullable LevelId levelId;

    @Column(updatable = false)
    private Instant createdAt;

    @Column
    private boolean read;

    protected Notification() {}

    private Notification(AccountId account, Message content, Instant now) {
        accountId = account;
        kind = content.kind();
        actorId = content.actor();
        message = content.text();
        levelId = content.level();
        createdAt = now;
    }

    /** Nobody is told of their own doing, and an account that nobody can sign in to is told nothing. */
    static Optional<Notification> to(Account account, Message content, Instant now) {
        return account.canSignIn() && !account.id().equals(content.actor())
                ? Optional.of(new Notification(account.id(), content, now))
                : Optional.empty();
    }

    @Converter(autoApply = true)
    static class KindConverter extends WordConverter<Kind> {
        KindConverter() {
            super(Kind.class);
        }
    }
}
