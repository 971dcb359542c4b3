package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionSummary;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;

/** Lists versions, and hands out their files and pictures to those who may see them. */
@Service
public class VersionReading {
    private final LevelFinder finder;
    private final LevelQueries queries;
    private final ThumbnailRepository thumbnails;
    private final SmallPictures smallPictures;
    private final Comparisons comparisons;
    private final ApplicationEventPublisher events;

    VersionReading(
            LevelFinder finder,
            LevelQueries queries,
            ThumbnailRepository thumbnails,
            SmallPictures smallPictures,
            Comparisons comparisons,
            ApplicationEventPublisher events) {
        this.finder = finder;
        this.queries = queries;
        this.thumbnails = thumbnails;
        this.smallPictures = smallPictures;
        this.comparisons = comparisons;
        this.events = events;
    }

    /** Bytes that need not be fetched for a caller who has the same tag. */
    record Download(String tag, Supplier<byte[]> content) {}

    Page<VersionSummary> uploadsOf(Caller author, Paging paging) {
        return paging.page(
                queries.versionsBy(author.id(), paging.before(), paging.rows()),
                LevelQueries.VersionRow::summary,
                LevelQueries.VersionRow::versionId);
    }

    public Page<VersionSummary> versionsOf(LevelView level, @Nullable Caller caller, Paging paging) {
        return page(queries.versionsOf(level.id(), level.isOpenTo(caller), paging.before(), paging.rows()), paging);
    }

    Page<VersionSummary> publishedBefore(LevelView level, int number, Paging paging) {
        return page(queries.versionsOf(level.id(), false, Math.min(number, paging.before()), paging.rows()), paging);
    }

    Download file(VersionView version) {
        return new Download(
                version.summary().sha256(), () -> finder.content(version).getBytes(UTF_8));
    }

    String solution(String id, int number, Caller caller) {
        if (!finder.level(id, caller).isOpenTo(caller)) {
            throw new Refusal(FORBIDDEN, "The solution that proved a level is for its author and moderators.");
        }
        VersionView version = finder.version(id, number, caller);
        String solution = finder.files(version.id())
                .map(VersionFiles::solution)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This version has no solution."));
        if (!version.level().isBy(caller)) {
            events.publishEvent(new ProofOpened(version, caller));
        }
        return solution;
    }

    /** The picture that players see, which is in the version's art if it has any. */
    Download thumbnail(VersionView version) {
        // An upgrade draws the picture again.
        String tag =
                version.summary().sha256() + Objects.toString(version.summary().rules(), "");
        return thumbnails
                .shownPack(version.id())
                .map(pack -> new Download(
                        tag + "-" + pack, () -> thumbnails.ofPack(pack).orElseGet(() -> plainThumbnail(version))))
                .orElseGet(() -> new Download(tag, () -> plainThumbnail(version)));
    }

    Download smallThumbnail(VersionView version) {
        Download large = thumbnail(version);
        return new Download(
                large.tag() + "-small",
                () -> smallPictures.of(large, version.level().isListed() && version.isPublished()));
    }

    Download changes(VersionView before, VersionView after) {
        return new Download(
                before.summary().sha256() + "-" + after.summary().sha256(),
                () -> comparisons
                        .draw(before, after)
                        .orElseGet(() -> ChangePicture.of(plainThumbnail(before), plainThumbnail(after))));
    }

    private byte[] plainThumbnail(VersionView version) {
        return thumbnails
                .find(version.id())
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This version has no picture yet."));
    }

    private static Page<VersionSummary> page(List<LevelQueries.VersionRow> rows, Paging paging) {
        return paging.page(rows, LevelQueries.VersionRow::summary, LevelQueries.VersionRow::number);
    }
}
