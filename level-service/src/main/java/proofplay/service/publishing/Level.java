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
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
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

    private int lastNumber;
    private @Nullable Integer publishedNumber;

    @Column
    private @Nullable VersionId publishedId;

    private @Nullable Instant publishedAt;
    private Audience visibility;
    private Licence licence;
    private @Nullable LevelId remixOf;
    private boolean hidden;
    private boolean held;

    @Column
    private boolean picked;

    private boolean commentsLocked;
    private boolean artRemoved;

    protected Level() {}

    /** {@code source} is the level that it is a remix of. */
    Level(LevelId id, AccountId author, Upload first, LevelSettings settings, @Nullable LevelView source) {
        this.id = id;
        authorId = author;
        game = first.level().game().id();
        LevelInfo info = first.level().info();
        title = info.title();
        description = info.description();
        tags = info.tags().toArray(String[]::new);
        visibility = Objects.requireNonNullElse(settings.visibility(), Audience.PUBLIC);
        remixOf = source == null ? null : source.id();
        licence = compatible(
                Objects.requireNonNullElse(
                        settings.licence(), sharesAlike(source) ? Licence.CC_BY_SA : Licence.ALL_RIGHTS_RESERVED),
                source);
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
                artRemoved);
    }

    /** The next version, which waits for its verdict. */
    LevelVersion addVersion(Upload upload, Instant now) {
        if (!game.equals(upload.level().game().id())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A new version must be a " + view().game().name() + " level too.");
        }
        lastNumber++;
        return new LevelVersion(id, lastNumber, upload, now);
    }

    /** Makes a published version the newest, and says whether it did. Verdicts can come out of order, so the highest number wins. */
    boolean advanceTo(LevelVersion version, LevelInfo info) {
        if (publishedNumber != null && version.number() < publishedNumber) {
            return false;
        }
        publishedNumber = version.number();
        publishedId = version.id();
        title = info.title();
        description = info.description();
        tags = info.tags().toArray(String[]::new);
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

    /** {@code source} is the level that it is a remix of, while that exists. */
    void changeSettings(LevelSettings settings, @Nullable LevelView source) {
        if (settings.remixOf() != null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "What a level is a remix of is set with its first version.");
        }
        if (settings.licence() != null) {
            licence = compatible(settings.licence(), source);
        }
        visibility = Objects.requireNonNullElse(settings.visibility(), visibility);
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

    private Licence compatible(Licence wanted, @Nullable LevelView source) {
        if (source != null
                && sharesAlike(source)
                && !source.authorId().equals(authorId)
                && wanted != Licence.CC_BY_SA) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A remix of a CC BY-SA level must have the licence CC BY-SA too.");
        }
        return wanted;
    }

    private static boolean sharesAlike(@Nullable LevelView source) {
        return source != null && source.licence() == Licence.CC_BY_SA;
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
