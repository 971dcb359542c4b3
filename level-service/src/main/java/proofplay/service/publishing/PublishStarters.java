package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.stereotype.Component;
import proofplay.api.verifier.PackageReport;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.service.games.InstalledGames;
import proofplay.service.games.LevelReading;
import proofplay.service.games.PackageRepository;
import proofplay.service.jobs.Job;

/** Uploads the starter levels of a package, once it is the one that its game uses. */
@Component
public class PublishStarters implements Job {
    private final PackageRepository packages;
    private final InstalledGames games;
    private final LevelReading reading;
    private final Starters starters;

    PublishStarters(PackageRepository packages, InstalledGames games, LevelReading reading, Starters starters) {
        this.packages = packages;
        this.games = games;
        this.reading = reading;
        this.starters = starters;
    }

    @Override
    public String name() {
        return "publish-starters";
    }

    @Override
    public void run(long id) {
        packages.find(id)
                .filter(stored ->
                        games.current().stream().anyMatch(game -> stored.info().equals(game.rules())))
                .ifPresent(stored -> {
                    Game game = reading.of(stored.info().describe());
                    // The last first, so that a listing by newest starts with the first.
                    for (PackageReport.Starter starter : stored.starters().reversed()) {
                        starters.store(
                                game.id() + "/" + starter.name(),
                                Upload.read(
                                        GameRegistry.BUILT_IN.with(game),
                                        starter.level().getBytes(UTF_8),
                                        starter.solution().getBytes(UTF_8),
                                        ""));
                    }
                    starters.announce(game);
                });
    }
}
