package proofplay.service.publishing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import proofplay.api.files.GameFiles;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;

/** Uploads the built-in games' starter levels at each start. Healthy once each has its verdict. */
@Component
class StarterLevels implements ApplicationRunner, HealthIndicator {
    private final String folder;
    private final Starters starters;
    private final StarterLevelRepository stored;
    private volatile boolean uploaded;
    private volatile boolean settled;

    StarterLevels(
            @Value("${proofplay.starter.levels:}") String folder, Starters starters, StarterLevelRepository stored) {
        this.folder = folder;
        this.starters = starters;
        this.stored = stored;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        if (!folder.isEmpty()) {
            // Last lesson first, across the games, so that a listing by newest starts with each game's first.
            Comparator<Path> order = Comparator.comparing(Path::getFileName);
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                        .sorted(order.reversed())
                        .toList()) {
                    Upload upload = Upload.read(
                            GameRegistry.BUILT_IN,
                            Files.readAllBytes(file),
                            Files.readAllBytes(GameFiles.solutionBeside(file)),
                            "");
                    starters.store(upload.level().game().id() + "/" + file.getFileName(), upload);
                }
            }
        }
        Games.all().forEach(starters::announce);
        uploaded = true;
    }

    @Override
    public Health health() {
        // Once they have settled, the database is not asked again: whether that answers is another indicator's concern.
        settled = settled || (uploaded && !stored.anyPending());
        return (settled ? Health.up() : Health.outOfService()).build();
    }
}
