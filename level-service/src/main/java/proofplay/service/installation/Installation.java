package proofplay.service.installation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Page;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.rules.packaged.Manifest;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.games.PackageRepository;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.jobs.Jobs;
import proofplay.service.moderation.AuditLog;
import proofplay.service.publishing.PublishStarters;
import proofplay.service.storage.AdvisoryLocks;

/** What an admin does with outside games. Each change is one transaction, and goes in the audit log. */
@Service
@Transactional
class Installation {
    private static final int MOST_GAMES = 32;

    private final InstalledGames games;
    private final PackageRepository packages;
    private final UpgradeRepository upgrades;
    private final Jobs jobs;
    private final PublishStarters starters;
    private final TryUpgrade trial;
    private final ApplyUpgrade application;
    private final AdvisoryLocks locks;
    private final AuditLog log;

    Installation(
            InstalledGames games,
            PackageRepository packages,
            UpgradeRepository upgrades,
            Jobs jobs,
            PublishStarters starters,
            TryUpgrade trial,
            ApplyUpgrade application,
            AdvisoryLocks locks,
            AuditLog log) {
        this.games = games;
        this.packages = packages;
        this.upgrades = upgrades;
        this.jobs = jobs;
        this.starters = starters;
        this.trial = trial;
        this.application = application;
        this.locks = locks;
        this.log = log;
    }

    List<GameStatus> all() {
        return upgrades.statuses(null);
    }

    /** Installs a new game, or begins to try a newer package. The same package again changes nothing. */
    GameStatus install(Caller admin, PackageChecks.Checked checked) {
        locks.lock("games");
        PackageInfo given = checked.report().info();
        Game game = given.describe();
        PackageInfo present = find(game.id()).map(GameInfo::rules).orElse(null);
        packages.add(checked.file(), checked.report(), checked.art());
        if (present == null) {
            if (games.current().size() >= MOST_GAMES) {
                throw new Refusal(CONFLICT, "A site has at most {0} games from packages.", MOST_GAMES);
            }
            use(given);
            note(admin, "Installed", given);
        } else if (!present.hash().equals(given.hash())
                && upgrades.of(game.id())
                        .filter(begun -> begun.hash().equals(given.hash()))
                        .isEmpty()) {
            requireSameMetrics(present.describe(), game);
            upgrades.delete(game.id());
            jobs.add(trial, upgrades.add(game.id(), given.hash()), AccountId.NOBODY);
            note(admin, "Began to try an upgrade to", given);
        }
        return upgrades.statuses(game.id()).getFirst();
    }

    void setEnabled(Caller admin, String id, boolean enabled) {
        locks.lock("games");
        GameInfo game = require(id);
        if (game.enabled() != enabled) {
            games.setEnabled(game.id(), enabled);
            note(admin, enabled ? "Turned on" : "Turned off", Objects.requireNonNull(game.rules()));
        }
    }

    /** {@code hash} names the package whose changes the admin has seen. */
    void confirm(Caller admin, String id, String hash) {
        locks.lock("games");
        UpgradeRepository.Upgrade upgrade = upgrade(id);
        if (!upgrade.hash().equals(hash)) {
            throw new Refusal(CONFLICT, "Another package has been uploaded since. Look at what that one changes.");
        }
        if (upgrade.state() == GameStatus.UpgradeState.TRYING) {
            throw new Refusal(CONFLICT, "The stored levels and runs are still being replayed on this package.");
        }
        if (upgrade.state() == GameStatus.UpgradeState.READY) {
            PackageInfo newer = packages.get(hash).info();
            use(newer);
            upgrades.advance(upgrade, GameStatus.UpgradeState.MOVING);
            jobs.add(application, upgrade.id(), AccountId.NOBODY);
            note(admin, "Upgraded to", newer);
        }
    }

    void discard(Caller admin, String id) {
        locks.lock("games");
        UpgradeRepository.Upgrade upgrade = upgrade(id);
        if (upgrade.state().compareTo(GameStatus.UpgradeState.READY) > 0) {
            throw new Refusal(
                    CONFLICT, "This upgrade has taken effect. To go back, install the earlier package again.");
        }
        upgrades.delete(upgrade.game());
        note(admin, "Discarded the upgrade to", packages.get(upgrade.hash()).info());
    }

    Page<GameStatus.ChangedVerdict> changes(String id, Paging paging) {
        return paging.page(
                upgrades.changes(upgrade(id), paging.before(), paging.rows()), GameStatus.ChangedVerdict::id);
    }

    private void use(PackageInfo info) {
        games.use(info);
        jobs.add(starters, packages.get(info.hash()).id(), AccountId.NOBODY);
    }

    private Optional<GameInfo> find(String id) {
        return games.current().stream()
                .filter(game -> game.id().equalsIgnoreCase(id))
                .findFirst();
    }

    private GameInfo require(String id) {
        return find(id).orElseThrow(() -> new Refusal(NOT_FOUND, "No game with this id was installed from a package."));
    }

    private UpgradeRepository.Upgrade upgrade(String id) {
        return upgrades.of(require(id).id()).orElseThrow(() -> new Refusal(NOT_FOUND, "This game has no upgrade."));
    }

    private void note(Caller admin, String deed, PackageInfo info) {
        Manifest manifest = info.describe().manifest();
        log.note(
                admin,
                "settings",
                null,
                deed + " " + (manifest.name() + " " + manifest.version()).strip() + ", package "
                        + info.hash().substring(0, 12));
    }

    /** Boards that stay with the old package share the game's leaderboards' columns. */
    private static void requireSameMetrics(Game present, Game newer) {
        Function<Game, List<Metric>> ranking = game -> game.metrics().stream()
                .map(metric -> new Metric(metric.id(), "", metric.better(), metric.ticksPerSecond()))
                .toList();
        if (!ranking.apply(present).equals(ranking.apply(newer))) {
            throw new Refusal(
                    CONFLICT,
                    "An upgrade may rename its metrics, but not add, remove, reorder or reverse them. Give such a game another id.");
        }
    }
}
