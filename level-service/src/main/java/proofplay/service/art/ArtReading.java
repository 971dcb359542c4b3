package proofplay.service.art;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.VersionView;

/** Hands out a version's art. What a moderator removed is seen only by its author and moderators. */
@Service
class ArtReading {
    private final ArtRepository art;
    private final LevelFinder levels;

    ArtReading(ArtRepository art, LevelFinder levels) {
        this.art = art;
        this.levels = levels;
    }

    ArtPack pack(VersionView version) {
        return version.level().artRemoved() ? ArtPack.NONE : art.ready(version.id());
    }

    void requireImage(VersionView version, String hash, @Nullable Caller caller) {
        boolean shown = !version.level().artRemoved() || version.level().isOpenTo(caller);
        if (!shown || !hash.matches("[0-9a-f]{64}") || !art.serves(version.id(), hash)) {
            throw new Refusal(NOT_FOUND, "There is no such file in this version's art.");
        }
    }

    byte[] content(String hash) {
        return art.content(hash).orElseThrow(() -> new Refusal(NOT_FOUND, "There is no such file any more."));
    }

    byte[] archive(VersionView version) {
        return art.archive(version.id())
                .orElseThrow(() -> new Refusal(
                        NOT_FOUND,
                        "There is no art on version {0}.",
                        version.summary().version()));
    }

    ArtStatus status(String id, int number, Caller caller) {
        if (!levels.level(id, caller).isOpenTo(caller)) {
            throw new Refusal(FORBIDDEN, "The status of a level's art is for its author and moderators.");
        }
        return status(levels.version(id, number, caller));
    }

    ArtStatus status(VersionView version) {
        ArtRepository.Upload newest =
                art.newest(version.id()).orElse(new ArtRepository.Upload(ArtStatus.State.NONE, null, List.of()));
        return new ArtStatus(
                newest.status(),
                newest.reason(),
                newest.warnings(),
                version.level().artRemoved(),
                art.ready(version.id()));
    }
}
