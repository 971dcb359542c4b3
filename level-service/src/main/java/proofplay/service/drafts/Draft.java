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
import proofplay.api.wire.DraftOptions;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.publishing.Upload;

/** Unfinished work from the editor, valid or not. */
@Entity
class Draft {
    /** What each save replaces. */
    record Content(String title, String level, String solution, DraftOptions options) {
        Content {
            // Nobody else sees it, so no character in it is a reason not to save the work.
            title = MemberText.tidyLine(title.replaceAll("[\\p{Cc}\\p{Cs}]", " "));
            if (title.codePointCount(0, title.length()) > LevelInfo.MAX_TITLE) {
                throw new Refusal(
                        UNPROCESSABLE_CONTENT, "The title has more than {0} characters.", LevelInfo.MAX_TITLE);
            }
            requireText(FileKind.LEVEL, level);
            requireText(FileKind.SOLUTION, solution);
            String changelog = options.changelog().replace('\0', ' ');
            if (changelog.codePointCount(0, changelog.length()) > Upload.MAX_CHANGELOG) {
                throw new Refusal(
                        UNPROCESSABLE_CONTENT, "The changelog has more than {0} characters.", Upload.MAX_CHANGELOG);
            }
            options = new DraftOptions(options.visibility(), options.licence(), changelog);
        }

        private static void requireText(FileKind kind, String text) {
            if (text.indexOf('\0') >= 0) {
                throw new Refusal(
                        UNPROCESSABLE_CONTENT, "The {0} holds a NUL character, so it is not text.", kind.word());
            }
        }
    }

    /**
     * What it was made from, and is to become. Once it is stored, {@link DraftLinkRepository} keeps this by SQL.
     *
     * @param updates the level of which it is to become a new version
     * @param base the version of that level whose details it began with
     * @param sharesAlike whether a remix is bound to CC BY-SA; null if it has no permission on record
     * @param sentVersion what it was last uploaded as
     */
    record Origin(
            @Nullable LevelId updates,
            @Nullable Integer base,
            @Nullable LevelId remixOf,
            @Nullable Boolean sharesAlike,
            @Nullable VersionId sentVersion) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private DraftId id;

    @Column(updatable = false)
    private AccountId accountId;

    private String title;
    private String level;
    private String solution;
    private String visibility;
    private String licence;
    private String changelog;

    @Column(updatable = false)
    private @Nullable LevelId updates;

    @Column(updatable = false)
    private @Nullable LevelId remixOf;

    @Column(updatable = false)
    private @Nullable Integer baseVersion;

    @Column(updatable = false)
    private @Nullable Boolean sharesAlike;

    @Column(updatable = false)
    private @Nullable VersionId sentVersionId;

    @Version
    private long revision = 1;

    private Instant savedAt;

    protected Draft() {}

    Draft(AccountId author, Content content, Origin origin, Instant now) {
        accountId = author;
        updates = origin.updates();
        baseVersion = origin.base();
        remixOf = origin.remixOf();
        sharesAlike = origin.sharesAlike();
        sentVersionId = origin.sentVersion();
        hold(content, now);
    }

    static Refusal savedElsewhere() {
        return new Refusal(CONFLICT, "This draft has since been saved from somewhere else.");
    }

    /** {@code seen} is the revision that the editor last had, so that a stale tab cannot overwrite newer work. A repeat changes nothing. */
    void save(long seen, Content content, Instant now) {
        if (seen == revision) {
            hold(content, now);
        } else if (!holds(content)) {
            throw savedElsewhere();
        }
    }

    boolean holds(Content content) {
        return title.equals(content.title())
                && level.equals(content.level())
                && solution.equals(content.solution())
                && options().equals(content.options());
    }

    Origin origin() {
        return new Origin(updates, baseVersion, remixOf, sharesAlike, sentVersionId);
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
                savedAt,
                updates == null ? null : baseVersion,
                options());
    }

    private DraftOptions options() {
        return new DraftOptions(visibility, licence, changelog);
    }

    private void hold(Content content, Instant now) {
        title = content.title();
        level = content.level();
        solution = content.solution();
        visibility = content.options().visibility();
        licence = content.options().licence();
        changelog = content.options().changelog();
        savedAt = now;
    }
}
