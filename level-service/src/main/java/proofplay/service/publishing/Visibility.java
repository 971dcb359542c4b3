package proofplay.service.publishing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.api.wire.VersionStatus;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;

/** Finds levels and versions by typed id. What is not published exists for its author alone. */
@Component
public class Visibility {
    private final Levels levels;
    private final Versions versions;

    Visibility(Levels levels, Versions versions) {
        this.levels = levels;
        this.versions = versions;
    }

    public StoredLevel level(String typed, @Nullable Account caller) {
        return require(LevelIds.parse(typed).flatMap(levels::findById), caller);
    }

    /** The level, locked against other writers until the caller's transaction ends. */
    public StoredLevel lockedLevel(String typed, Account caller) {
        return require(LevelIds.parse(typed).flatMap(levels::lock), caller);
    }

    public LevelVersion version(String typed, int number, @Nullable Account caller) {
        StoredLevel level = level(typed, caller);
        return versions.findByLevelIdAndNumber(level.id(), number)
                .filter(version -> version.summary().status() == VersionStatus.PUBLISHED || level.isBy(caller))
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "This level has no version " + number + "."));
    }

    private static StoredLevel require(Optional<StoredLevel> found, @Nullable Account caller) {
        return found.filter(level -> level.isListed() || level.isBy(caller))
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "There is no level with this id."));
    }
}
