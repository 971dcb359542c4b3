package proofplay.service.installation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.games.GameStatus;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.games.InstalledGames;
import proofplay.service.games.LevelReading;
import proofplay.service.games.PackageRepository;
import proofplay.service.games.RulesChanged;
import proofplay.service.ids.RunId;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.TryLater;
import proofplay.service.publishing.BoardRepository;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.runs.Runs;
import proofplay.service.runs.StoredRun;
import proofplay.service.verifier.Verifier;

/**
 * Replays a game's boards on a newer package, a few runs at a time, and notes each verdict that differs. Once the upgrade is confirmed, it walks them
 * again: it replays what has come since, and moves each board on which nothing differs.
 */
@Component
class UpgradeWalk {
    /** After so long, other upgrades get their turn. */
    private static final Duration TURN = Duration.ofSeconds(20);

    private static final int BATCH = 100;

    private final UpgradeRepository upgrades;
    private final BoardRepository boards;
    private final LevelFinder levels;
    private final Runs runs;
    private final InstalledGames games;
    private final PackageRepository packages;
    private final ApplicationEventPublisher events;
    private final LevelReading reading;
    private final Verifier verifier;
    private final TransactionTemplate transaction;
    private final Clock clock;

    UpgradeWalk(
            UpgradeRepository upgrades,
            BoardRepository boards,
            LevelFinder levels,
            Runs runs,
            InstalledGames games,
            PackageRepository packages,
            ApplicationEventPublisher events,
            LevelReading reading,
            Verifier verifier,
            TransactionTemplate transaction,
            Clock clock) {
        this.upgrades = upgrades;
        this.boards = boards;
        this.levels = levels;
        this.runs = runs;
        this.games = games;
        this.packages = packages;
        this.events = events;
        this.reading = reading;
        this.verifier = verifier;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Walks an upgrade that is in the state {@code during}, and leaves it in the state {@code then}. */
    void walk(long id, GameStatus.UpgradeState during, GameStatus.UpgradeState then) {
        Instant end = clock.instant().plus(TURN);
        for (Optional<UpgradeRepository.Upgrade> found = upgrades.find(id);
                found.isPresent() && found.get().state() == during;
                found = upgrades.find(id)) {
            if (clock.instant().isAfter(end)) {
                throw new TryLater(clock.instant());
            }
            UpgradeRepository.Upgrade upgrade = found.get();
            boards.next(upgrade.game(), upgrade.hash(), upgrade.afterBoard())
                    .ifPresentOrElse(board -> step(upgrade, board), () -> upgrades.advance(upgrade, then));
        }
    }

    private void step(UpgradeRepository.Upgrade upgrade, BoardRepository.Board board) {
        List<VersionFiles> versions = board.versions().stream()
                .flatMap(version -> levels.files(new VersionId(version)).stream())
                .toList();
        if (versions.isEmpty()) {
            return;
        }
        VersionFiles first = versions.getFirst();
        Optional<UpgradeRepository.Progress> progress = upgrades.progress(upgrade, board.id());
        RunId last = progress.map(UpgradeRepository.Progress::lastRun).orElse(new RunId(0L));
        List<StoredRun> batch = runs.onBoard(board.id(), last, BATCH);
        if (progress.isEmpty() || !batch.isEmpty()) {
            List<UpgradeRepository.Difference> differences = new ArrayList<>();
            if (progress.isEmpty()) {
                versions.forEach(
                        version -> compare(upgrade, version, null, Objects.requireNonNull(version.solution()), null)
                                .ifPresent(differences::add));
            }
            batch.forEach(run -> compare(upgrade, first, run.id(), run.solution(), run.metrics())
                    .ifPresent(differences::add));
            locked(
                    upgrade,
                    first,
                    () -> upgrades.record(
                            upgrade,
                            board.id(),
                            batch.isEmpty() ? last : batch.getLast().id(),
                            batch.size(),
                            differences));
        } else if (upgrade.state() == GameStatus.UpgradeState.MOVING
                && !progress.get().changed()) {
            move(upgrade, board, first, last);
        } else {
            upgrades.finish(upgrade, board.id());
        }
    }

    /** A win's metrics are stored. Any other verdict is asked of the old package again. */
    private Optional<UpgradeRepository.Difference> compare(
            UpgradeRepository.Upgrade upgrade,
            VersionFiles version,
            @Nullable RunId run,
            String solution,
            @Nullable Map<String, Long> stored) {
        VerifyRequest request = new VerifyRequest(version.content(), solution, false);
        VerifyResponse before = stored == null
                ? verifier.verify(version.rules(), request)
                : VerifyResponse.of(new Verdict.Solved(stored), null);
        VerifyResponse after = verifier.verify(upgrade.hash(), request);
        if (agree(before, after)) {
            return Optional.empty();
        }
        boolean known = games.current().stream()
                .filter(game -> game.id().equals(upgrade.game()))
                .map(game -> Objects.requireNonNull(game.rules()).hash())
                .filter(present -> !present.equals(version.rules()) && !present.equals(upgrade.hash()))
                .anyMatch(present -> agree(verifier.verify(present, request), after));
        return Optional.of(new UpgradeRepository.Difference(version.id(), run, words(before), words(after), known));
    }

    private static boolean agree(VerifyResponse one, VerifyResponse other) {
        return one.verdict().equals(other.verdict()) && Objects.equals(one.metrics(), other.metrics());
    }

    /** A run that came meanwhile leaves the board for the next step. */
    private void move(
            UpgradeRepository.Upgrade upgrade, BoardRepository.Board board, VersionFiles version, RunId lastRun) {
        Game newer = reading.of((OutsideGame) games.get(upgrade.game(), upgrade.hash()));
        String fingerprint = Fingerprint.of(GameFiles.readLevel(
                        GameRegistry.BUILT_IN.with(newer), version.content().getBytes(UTF_8))
                .value());
        String picture = verifier.verify(
                        upgrade.hash(),
                        new VerifyRequest(version.content(), Objects.requireNonNull(version.solution()), true))
                .thumbnail();
        locked(upgrade, version, () -> {
            if (runs.onBoard(board.id(), lastRun, 1).isEmpty()) {
                boards.move(
                        board,
                        upgrade.hash(),
                        fingerprint,
                        Base64.getDecoder().decode(Objects.requireNonNull(picture)));
                if (!packages.haveSameRules(Objects.requireNonNull(version.rules()), upgrade.hash())) {
                    events.publishEvent(new RulesChanged(board.id(), version.id()));
                }
            }
        });
    }

    /** Does nothing if the upgrade or the level is gone. */
    private void locked(UpgradeRepository.Upgrade upgrade, VersionFiles version, Runnable change) {
        transaction.executeWithoutResult(status -> {
            if (upgrades.hold(upgrade) && levels.lock(version.level()).isPresent()) {
                change.run();
            }
        });
    }

    private static String words(VerifyResponse verdict) {
        Map<String, Long> metrics = verdict.metrics();
        return verdict.verdict() + ": "
                + (metrics == null
                        ? verdict.message()
                        : metrics.entrySet().stream()
                                .map(metric -> metric.getKey() + " " + metric.getValue())
                                .collect(Collectors.joining(", ")));
    }
}
