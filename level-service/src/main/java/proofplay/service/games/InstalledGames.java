package proofplay.service.games;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.event.TransactionalEventListener;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.http.Refusal;

/**
 * The site's games: the built-in ones, and a description of each that was installed. Nearly every request asks, so they are kept, and another replica's
 * change shows within two seconds, or as soon as a stored level names a game that is not known yet.
 */
@Service
public class InstalledGames {
    private final GameRepository stored;
    private final PackageRepository packages;
    private final ApplicationEventPublisher events;
    private final AtomicLong readings = new AtomicLong();
    private volatile Known known;

    private record Known(long reading, List<GameInfo> outside, GameRegistry registry) {}

    /** Told within the transaction that changes them. */
    record Changed() {}

    InstalledGames(GameRepository stored, PackageRepository packages, ApplicationEventPublisher events) {
        this.stored = stored;
        this.packages = packages;
        this.events = events;
        known = read();
    }

    /** Its outside games take a level's content as it stands, so it is for what is stored. {@link LevelReading} reads what is new. */
    public GameRegistry registry() {
        return known.registry();
    }

    /** The metric of each game's default leaderboard, by the game's id. */
    public Map<String, String> defaultMetrics() {
        return registry().all().stream()
                .collect(Collectors.toMap(
                        Game::id, game -> game.metrics().getFirst().id()));
    }

    /** The game of something that is stored. */
    public Game get(String id) {
        return registry().find(id).or(() -> fresh().registry().find(id)).orElseThrow();
    }

    /** A game as one of its packages has it. {@code hash} is null for a built-in game. */
    public Game get(String id, @Nullable String hash) {
        Game newest = get(id);
        return hash == null || hash.equals(hashOf(newest))
                ? newest
                : packages.info(hash).orElseThrow().describe();
    }

    /** Null for a built-in game. */
    public static @Nullable String hashOf(Game game) {
        return game instanceof OutsideGame outside ? outside.hash() : null;
    }

    public List<GameInfo> outside() {
        return known.outside();
    }

    /** The installed games as they are now, on every replica. */
    public List<GameInfo> current() {
        return read().outside();
    }

    /** Turning a game off holds at once, on every replica. */
    public void requireEnabled(Game game) {
        if (game instanceof OutsideGame && !stored.isEnabled(game.id())) {
            throw new Refusal(CONFLICT, "{0} is turned off on this site.", game.name());
        }
    }

    /** Installs a stored package, or makes it the one that proves its game's new levels. */
    public void use(PackageInfo info) {
        stored.use(info.describe().id(), info.hash());
        events.publishEvent(new Changed());
    }

    public void setEnabled(String id, boolean enabled) {
        stored.setEnabled(id, enabled);
        events.publishEvent(new Changed());
    }

    GameRegistry freshRegistry() {
        return fresh().registry();
    }

    @TransactionalEventListener
    void changed(Changed event) {
        refresh();
    }

    @Scheduled(fixedDelay = 2000)
    void refresh() {
        try {
            fresh();
        } catch (DataAccessException e) {
            LoggerFactory.getLogger(InstalledGames.class).debug("The games stay as they were", e);
        }
    }

    /** No lock is held while it waits for the database, whose connections the callers may hold. A reading that began later wins. */
    private Known fresh() {
        Known now = read();
        synchronized (readings) {
            known = now.reading() > known.reading() ? now : known;
            return known;
        }
    }

    private Known read() {
        long reading = readings.incrementAndGet();
        GameRegistry registry = GameRegistry.BUILT_IN;
        List<GameInfo> outside = new ArrayList<>();
        for (GameRepository.Row row : stored.all()) {
            Game game = row.info().describe();
            registry = registry.with(game);
            outside.add(GameInfo.of(game, row.enabled(), row.info()));
        }
        return new Known(reading, List.copyOf(outside), registry);
    }
}
