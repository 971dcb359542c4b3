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
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Sql;

/** Uploads the starter levels that are not here yet, as any author would. Healthy once each has its verdict. */
@Component
class StarterLevels implements ApplicationRunner, HealthIndicator {
    private final String folder;
    private final Accounts accounts;
    private final Versions versions;
    private final Publishing publishing;
    private final Sql sql;
    private volatile boolean uploaded;

    StarterLevels(
            @Value("${proofplay.starter.levels:}") String folder,
            Accounts accounts,
            Versions versions,
            Publishing publishing,
            Sql sql) {
        this.folder = folder;
        this.accounts = accounts;
        this.versions = versions;
        this.publishing = publishing;
        this.sql = sql;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        if (!folder.isEmpty()) {
            Account system = accounts.named(Accounts.SYSTEM).orElseThrow();
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                // Last first, so that a listing by newest starts with the first lesson.
                for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                        .sorted(Comparator.reverseOrder())
                        .toList()) {
                    Upload upload = Upload.read(
                            Files.readAllBytes(file), Files.readAllBytes(GameFiles.solutionBeside(file)), "");
                    if (versions.claiming(upload.fingerprint()).isEmpty()) {
                        publishing.create(system, upload, new LevelSettings(Audience.PUBLIC, Licence.CC0, null));
                    }
                }
            }
        }
        uploaded = true;
    }

    @Override
    public Health health() {
        boolean settled = uploaded
                && !sql.exists(
                        "select from level_version v join level l on l.id = v.level_id where l.author_id = ? and v.status = 'pending'",
                        accounts.require(Accounts.SYSTEM).id());
        return (settled ? Health.up() : Health.outOfService()).build();
    }
}
