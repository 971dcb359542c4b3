package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;
import proofplay.api.text.MemberText;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.EntityWithAssignedId;
import proofplay.service.storage.WordConverter;

/**
 * A level's identity, which outlasts its versions. Its title, description and tags are those of its newest published version.
 *
 * <p>The row also holds counters and search words, which {@link LevelCounters} and {@link LevelWords} keep by SQL.
 */
@Entity
@DynamicUpdate
class Level extends EntityWithAssignedId<LevelId> {
    @Id
    private LevelId id;

    @Generated
    @Column(insertable = false, updatable = false)
    private long serial;

    private AccountId authorId;
    private String game;

    @Column
    private String title;

    @Column
    private String description;

    @Column
    private String[] tags;

    @Column
    private @Nullable String originalAuthor;

    private int lastNumber;
    private @Nullable Integer publishedNumber;

    private @Nullable BoardId boardId;

    private @Nullable Instant publishedAt;
    private Audience visibility;
    private Licence licence;
    private @Nullable LevelId remixOf;
    private boolean hidden;
    private boolean held;

    @Column
    private boolean picked;

    private boolean commentsLocked;
    private boolean commentsClosed;
    private boolean artRemoved;
    private boolean sharesAlike;

    protected Level() {}

    Level(LevelId id, AccountId author, Upload first, LevelSettings settings, Remixes.@Nullable Terms remix) {
        this.id = id;
        authorId = author;
        game = first.level().game().id();
        describe(first.level());
        takeFirstSettings(settings, remix);
    }

    /** Takes the details and settings of a first upload, or of another try after all were rejected. */
    void beginWith(Upload upload, LevelSettings settings, Remixes.@Nullable Terms remix) {
        describe(upload.level());
        takeFirstSettings(settings, remix);
    }

    private void takeFirstSettings(LevelSettings settings, Remixes.@Nullable Terms remix) {
        visibility = Objects.requireNonNullElse(settings.visibility(), Audience.PUBLIC);
        remixOf = remix == null ? null : remix.permission().source();
        sharesAlike = remix != null && remix.permission().sharesAlike();
        licence = compatible(Objects.requireNonNullElse(
                settings.licence(), remix == null ? Licence.ALL_RIGHTS_RESERVED : remix.usual()));
    }

    @Override
    public LevelId getId() {
        return id;
    }

    LevelView view() {
        return new LevelView(
                id,
                serial,
                authorId,
                game,
                publishedNumber,
                visibility,
                licence,
                remixOf,
                hidden,
                held,
                commentsLocked,
                commentsClosed,
                artRemoved);
    }

    /** The next version, which waits for its verdict. */
    LevelVersion addVersion(Upload upload, Instant now) {
        if (!game.equals(upload.level().game().id())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A new version must be a {0} level too.",
                    Games.find(game).map(Game::name).orElse(game));
        }
        lastNumber++;
        return new LevelVersion(view(), lastNumber, upload, now);
    }

    boolean isOnBoard(BoardId board) {
        return board.equals(boardId);
    }

    /** Makes a published version the newest, and says whether it did. Verdicts can come out of order, so the highest number wins. */
    boolean advanceTo(LevelVersion version, proofplay.rules.Level content) {
        if (publishedNumber != null && version.number() < publishedNumber) {
            return false;
        }
        publishedNumber = version.number();
        boardId = version.board();
        describe(content);
        return true;
    }

    /** Dates the level if it is listed now and never was before, and says whether it did. */
    boolean markFirstListed(Instant date) {
        if (publishedAt != null || !view().isListed()) {
            return false;
        }
        publishedAt = date;
        return true;
    }

    boolean isPicked() {
        return picked;
    }

    void changeSettings(LevelChanges changes) {
        if (changes.remixOf() != null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "What a level is a remix of is set with its first version.");
        }
        if (changes.licence() != null) {
            licence = compatible(changes.licence());
        }
        visibility = Objects.requireNonNullElse(changes.visibility(), visibility);
        commentsClosed = Objects.requireNonNullElse(changes.commentsClosed(), commentsClosed);
    }

    void set(LevelModeration.Flag flag, boolean on) {
        switch (flag) {
            case HIDDEN -> hidden = on;
            case HELD -> held = on;
            case PICKED -> picked = on;
            case COMMENTS_LOCKED -> commentsLocked = on;
            case ART_REMOVED -> artRemoved = on;
        }
    }

    private void describe(proofplay.rules.Level content) {
        title = content.info().title();
        description = content.info().description();
        tags = content.info().tags().toArray(String[]::new);
        String author = MemberText.tidyLine(OutsideGame.authorOf(content));
        originalAuthor = author.isEmpty() ? null : author;
    }

    private Licence compatible(Licence wanted) {
        if (sharesAlike && wanted != Licence.CC_BY_SA) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A remix of a CC BY-SA level must have the licence CC BY-SA too.");
        }
        return wanted;
    }

    @Converter(autoApply = true)
    static class AudienceConverter extends WordConverter<Audience> {
        AudienceConverter() {
            super(Audience.class);
        }
    }

    @Converter(autoApply = true)
    static class LicenceConverter extends WordConverter<Licence> {
        LicenceConverter() {
            super(Licence.class);
        }
    }
}
