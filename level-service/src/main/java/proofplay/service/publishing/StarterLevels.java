package proofplay.service.publishing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.files.GameFiles;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.AdvisoryLocks;

/** Uploads the starter levels as any author would: a new file as a new level, and a changed one as a new version. Healthy once each has its verdict. */
@Component
class StarterLevels implements ApplicationRunner, HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(StarterLevels.class);

    private final String folder;
    private final Publishing publishing;
    private final StarterLevelRepository starters;
    private final LevelVersionRepository versions;
    private final AdvisoryLocks locks;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private volatile boolean uploaded;

    StarterLevels(
            @Value("${proofplay.starter.levels:}") String folder,
            Publishing publishing,
            StarterLevelRepository starters,
            LevelVersionRepository versions,
            AdvisoryLocks locks,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.events = events;
        this.folder = folder;
        this.publishing = publishing;
        this.starters = starters;
        this.versions = versions;
        this.locks = locks;
        this.transaction = transaction;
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
                            Files.readAllBytes(file), Files.readAllBytes(GameFiles.solutionBeside(file)), "");
                    String name = upload.level().game().id() + "/" + file.getFileName();
                    try {
                        transaction.executeWithoutResult(status -> store(name, upload));
                    } catch (Refusal taken) {
                        LOG.warn(
                                "The starter level {} is left out: {}",
                                name,
                                taken.getBody().getDetail());
                    }
                }
            }
        }
        Games.all().forEach(game -> transaction.executeWithoutResult(status -> announce(game)));
        uploaded = true;
    }

    @Override
    public Health health() {
        boolean settled = uploaded && !starters.anyPending();
        return (settled ? Health.up() : Health.outOfService()).build();
    }

    /** Replicas take turns. */
    private void store(String name, Upload upload) {
        locks.lock("starter levels");
        LevelId id = starters.find(name).orElse(null);
        if (id == null) {
            starters.add(name, publishing.createAsSystem(upload));
        } else if (!versions.existsByLevelIdAndSha256(id, Fingerprint.sha256(upload.content()))) {
            publishing.updateAsSystem(id, upload);
        }
    }

    private void announce(Game game) {
        locks.lock("starter levels");
        List<LevelId> levels = starters.of(game);
        if (!levels.isEmpty()) {
            events.publishEvent(new StartersUploaded(game, levels));
        }
    }
}
