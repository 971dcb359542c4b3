package proofplay.service.drafts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.text.MemberText;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;

/** Unfinished work from the editor, valid or not. */
@Entity
class Draft {
    /** What each save replaces. */
    record Content(String title, String level, String solution) {
        Content {
            // Nobody else sees it, so no character in it is a reason not to save the work.
            title = MemberText.tidyLine(title.replaceAll("[\\p{Cc}\\p{Cs}]", " "));
            if (title.codePointCount(0, title.length()) > LevelInfo.MAX_TITLE) {
                throw new Refusal(
                        UNPROCESSABLE_CONTENT, "The title has more than {0} characters.", LevelInfo.MAX_TITLE);
            }
            requireText(FileKind.LEVEL, level);
            requireText(FileKind.SOLUTION, solution);
        }

        private static void requireText(FileKind kind, String text) {
            if (text.indexOf('\0') >= 0) {
                throw new Refusal(
                        UNPROCESSABLE_CONTENT, "The {0} holds a NUL character, so it is not text.", kind.word());
            }
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private DraftId id;

    @Column(updatable = false)
    private AccountId accountId;

    private String title;
    private String level;
    private String solution;

    @Column(updatable = false)
    private @Nullable LevelId updates;

    @Column(updatable = false)
    private @Nullable LevelId remixOf;

    @Version
    private long revision = 1;

    private Instant savedAt;

    protected Draft() {}

    /** {@code updates} is the level of which it is to become a new version. */
    Draft(AccountId author, Content content, @Nullable LevelId updates, @Nullable LevelId remixOf, Instant now) {
        accountId = author;
        title = content.title();
        level = content.level();
        solution = content.solution();
        this.updates = updates;
        this.remixOf = remixOf;
        savedAt = now;
    }

    static Refusal savedElsewhere() {
        return new Refusal(CONFLICT, "This draft has since been saved from somewhere else.");
    }

    /** {@code seen} is the revision that the editor last had, so that a stale tab cannot overwrite newer work. */
    void save(long seen, Content content, Instant now) {
        if (seen != revision) {
            throw savedElsewhere();
        }
        title = content.title();
        level = content.level();
        solution = content.solution();
        savedAt = now;
    }

    proofplay.api.wire.Draft whole() {
        return new proofplay.api.wire.Draft(
                id.value(),
                title,
                level,
                solution,
                Objects.toString(updates, null),
                Objects.toString(remixOf, null),
                revision,
                savedAt);
    }
}
