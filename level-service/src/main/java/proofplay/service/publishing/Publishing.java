package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.security.SecureRandom;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Fingerprint;
import proofplay.rules.LevelInfo;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Jobs;

/** Stores an upload and its verification job in one transaction. */
@Service
@Transactional
public class Publishing {
    /** The settings of the system account's levels. */
    public static final LevelSettings SYSTEM_SETTINGS = new LevelSettings(Audience.PUBLIC, Licence.CC0, null);

    private final Sql sql;
    private final Versions versions;
    private final Visibility visibility;
    private final Listing listing;
    private final Jobs jobs;
    private final ProveVersion prove;
    private final ApplicationEventPublisher events;

    Publishing(
            Sql sql,
            Versions versions,
            Visibility visibility,
            Listing listing,
            Jobs jobs,
            ProveVersion prove,
            ApplicationEventPublisher events) {
        this.sql = sql;
        this.versions = versions;
        this.visibility = visibility;
        this.listing = listing;
        this.jobs = jobs;
        this.prove = prove;
        this.events = events;
    }

    private final SecureRandom random = new SecureRandom();

    /** Told within the transaction that stores a version with no solution. */
    public record Unproved(long version, long author) {}

    public VersionSummary create(Account author, Upload upload, LevelSettings settings) {
        StoredLevel source = settings.remixOf() == null ? null : remixable(settings.remixOf(), author);
        Licence licence = Objects.requireNonNullElse(
                settings.licence(), sharesAlike(source) ? Licence.CC_BY_SA : Licence.ALL_RIGHTS_RESERVED);
        requireCompatible(source, author, licence);
        LevelInfo info = upload.level().info();
        Optional<String> id = Optional.empty();
        while (id.isEmpty()) {
            id = sql.value(
                    String.class,
                    """
    insert into level (id, author_id, game, title, description, tags, last_number, visibility, licence, remix_of)
    values (?, ?, ?, ?, ?, ?, 0, ?, ?, ?) on conflict do nothing returning id""",
                    LevelIds.next(random),
                    author.id(),
                    upload.level().game().id(),
                    info.title(),
                    info.description(),
                    info.tags().toArray(String[]::new),
                    Objects.requireNonNullElse(settings.visibility(), Audience.PUBLIC),
                    licence,
                    source == null ? null : source.id());
        }
        return store(id.get(), author, upload);
    }

    public VersionSummary update(Account author, String id, Upload upload) {
        StoredLevel level = visibility.lockedLevel(id, author);
        level.requireAuthor(author, "publish a new version of");
        if (!level.game().equals(upload.level().game())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A new version must be a " + level.game().name() + " level too.");
        }
        return store(level.id(), author, upload);
    }

    void change(Account author, String id, LevelSettings settings) {
        StoredLevel level = visibility.lockedLevel(id, author);
        level.requireAuthor(author, "change the settings of");
        if (settings.remixOf() != null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "What a level is a remix of is set with its first version.");
        }
        if (settings.licence() != null && level.remixOf() != null) {
            requireCompatible(visibility.find(level.remixOf()).orElse(null), author, settings.licence());
        }
        sql.update(
                "update level set visibility = coalesce(?, visibility), licence = coalesce(?, licence) where id = ?",
                settings.visibility(),
                settings.licence(),
                level.id());
        listing.announce(level.id(), null);
    }

    /** The level, if its licence lets this author remix it. */
    public StoredLevel remixable(String id, Account author) {
        StoredLevel source = visibility.level(id, author);
        if (!source.licence().allowsRemix() && !source.isBy(author)) {
            throw new Refusal(FORBIDDEN, "The author of that level does not allow remixes.");
        }
        return source;
    }

    private static boolean sharesAlike(@Nullable StoredLevel source) {
        return source != null && source.licence() == Licence.CC_BY_SA;
    }

    private static void requireCompatible(@Nullable StoredLevel source, Account author, Licence licence) {
        if (source != null && sharesAlike(source) && !source.isBy(author) && licence != Licence.CC_BY_SA) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A remix of a CC BY-SA level must have the licence CC BY-SA too.");
        }
    }

    private VersionSummary store(String level, Account author, Upload upload) {
        // Uploads with one fingerprint take turns, so that each sees the ones before it.
        sql.lock(upload.fingerprint());
        versions.claiming(upload.fingerprint()).stream()
                .filter(other -> !other.equals(level))
                .flatMap(other -> visibility.find(other).stream())
                .findFirst()
                .ifPresent(original -> {
                    throw duplicate(original, author);
                });
        long id = sql.number(
                """
    with counted as (update level set last_number = last_number + 1 where id = ? returning id, last_number)
    insert into level_version (level_id, number, status, title, changelog, fingerprint, sha256, content, solution, created_at)
    select id, last_number, 'pending', ?, ?, ?, ?, ?, ?, clock_timestamp() from counted returning id""",
                level,
                upload.level().info().title(),
                upload.changelog(),
                upload.fingerprint(),
                Fingerprint.sha256(upload.content()),
                upload.content(),
                upload.solution());
        if (upload.solution() == null) {
            events.publishEvent(new Unproved(id, author.id()));
        } else {
            jobs.admit(prove, id, author.id());
        }
        return versions.byId(id).orElseThrow().summary();
    }

    /** Names the original only to those who could find it, or will be able to once it is proved. */
    private static Refusal duplicate(StoredLevel original, Account author) {
        boolean onItsWay = original.publishedNumber() == null && original.visibility() == Audience.PUBLIC;
        return original.listed() || onItsWay || original.isOpenTo(author)
                ? new Refusal(
                                CONFLICT,
                                "This level plays the same as the level " + original.id() + ", which is already here.")
                        .with("duplicateOf", original.id())
                : new Refusal(
                        CONFLICT, "This level plays the same as one that is already here, though it is not listed.");
    }
}
