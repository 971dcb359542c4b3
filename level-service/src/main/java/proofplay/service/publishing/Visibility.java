package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Finds levels and versions by typed id. What is unpublished, a draft, withdrawn, held or hidden exists only for its author and moderators. */
@Component
public class Visibility {
    private final Sql sql;
    private final Versions versions;

    Visibility(Sql sql, Versions versions) {
        this.sql = sql;
        this.versions = versions;
    }

    public StoredLevel level(String typed, @Nullable Account caller) {
        return require(LevelIds.parse(typed).flatMap(this::find), caller);
    }

    /** The level, locked against other writers until the caller's transaction ends. */
    public StoredLevel lockedLevel(String typed, Account caller) {
        return require(LevelIds.parse(typed).flatMap(this::lock), caller);
    }

    public LevelVersion version(String typed, int number, @Nullable Account caller) {
        return version(level(typed, caller), number, caller);
    }

    public LevelVersion version(StoredLevel level, int number, @Nullable Account caller) {
        return versions.numbered(level.id(), number)
                .filter(version -> version.isPublished() || level.isOpenTo(caller))
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This level has no version " + number + "."));
    }

    /** Any level, for the server's own work. */
    public Optional<StoredLevel> find(String id) {
        return sql.first(StoredLevel.class, StoredLevel.SELECT, id);
    }

    /** Any level, locked, for the server's own work. */
    public Optional<StoredLevel> lock(String id) {
        return sql.first(StoredLevel.class, StoredLevel.SELECT + " for no key update", id);
    }

    private static StoredLevel require(Optional<StoredLevel> found, @Nullable Account caller) {
        return found.filter(level -> level.reachable() || level.isOpenTo(caller))
                .orElseThrow(() -> Refusal.noSuch("level with this id"));
    }
}
