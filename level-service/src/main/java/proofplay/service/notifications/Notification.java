package proofplay.service.notifications;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.NotificationId;
import proofplay.service.storage.WordConverter;

/**
 * Something that a member is told, as {@link NotificationQueries} stores it. Its message never holds a level's title, which is looked up when it is
 * read, for those who may still see it.
 */
@Entity
public class Notification {
    /** What a notification is about. */
    public enum Kind implements Word {
        PUBLISHED,
        REJECTED,
        SHORTCUT,
        COMMENTED,
        REPLIED,
        RECORD_BEATEN,
        NEW_LEVEL,
        MODERATED,
        REPORT_SETTLED,
        APPEAL,
        PAR,
        WEBHOOK,
        SIGN_IN;

        /** The doings of a member, which a block keeps away. Those of staff get through. */
        static final List<Kind> SOCIAL = List.of(COMMENTED, REPLIED, RECORD_BEATEN, PAR, NEW_LEVEL);

        /** What moderators decided, which still matters when its level is gone. */
        static final List<Kind> OUTCOMES = List.of(MODERATED, REPORT_SETTLED);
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

    /** Triggers set it while what it tells of is out of its reader's sight. */
    @Column(insertable = false, updatable = false)
    private boolean hidden;

    protected Notification() {}

    @Converter(autoApply = true)
    static class KindConverter extends WordConverter<Kind> {
        KindConverter() {
            super(Kind.class);
        }
    }
}
