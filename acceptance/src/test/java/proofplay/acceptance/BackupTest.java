package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.db.EmbeddedDatabase;

@Order(Platform.LATE)
class BackupTest {
    @Test
    void aRunningPlatformIsRestoredIntoANewFolderAndFromThereIntoAnExternalDatabase() throws Exception {
        Platform live = Platform.shared();
        ProofplayClient author = live.member();
        String id = publish(author, level("Kept 盤 \\N"));
        play(author, id, SOLUTION);
        Path home = Platform.folder();
        Platform.lendPostgres(home);
        Platform.lendPostgres(home.resolve("copy"));
        assertThat(run(home, Map.of(), "backup", "one.zip", "--data", live.data())
                        .out())
                .startsWith("Wrote one.zip from the embedded database in " + live.data());
        assertThat(run(home, Map.of(), "restore", "one.zip", "--data", "copy").exit())
                .isZero();
        assertThat(run(home, Map.of(), "restore", "one.zip", "--data", "copy").err())
                .contains("already has data");
        assertThat(run(home, Map.of(), "backup", "two.zip", "--data", "copy").exit())
                .isZero();
        assertThat(tables(home.resolve("two.zip"))).isEqualTo(tables(home.resolve("one.zip")));

        try (EmbeddedDatabase elsewhere = EmbeddedDatabase.start(home.resolve("database"))) {
            Map<String, String> external = elsewhere.address().asEnvironment();
            byte[] whole = Files.readAllBytes(home.resolve("two.zip"));
            Files.write(home.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
            assertThat(run(home, external, "restore", "cut.zip").err()).contains("not a whole Proofplay backup");
            int port = EmbeddedDatabase.freePort();
            assertThat(run(home, external, "up", "--data", "copy", "--port", port)
                            .err())
                    .contains("the site last ran on the embedded database");
            assertThat(run(home, external, "restore", "two.zip").exit()).isZero();
            assertThat(run(home, external, "backup", "three.zip").out())
                    .contains(elsewhere.address().location());
            assertThat(tables(home.resolve("three.zip"))).isEqualTo(tables(home.resolve("one.zip")));
        }
    }

    private static Platform.Result run(Path home, Map<String, String> settings, Object... arguments) {
        ProcessBuilder command = Platform.command(home, arguments);
        command.environment().putAll(settings);
        return Platform.run(command, "");
    }

    /** Each table's rows, in any order. */
    static Map<String, Set<String>> tables(Path backup) throws IOException {
        Map<String, Set<String>> tables = new TreeMap<>();
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                tables.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                .lines()
                                // A restore pauses webhooks.
                                .map(row ->
                                        entry.getName().equals("webhook.tsv") ? row.replace("\trestored", "\ton") : row)
                                .collect(Collectors.toSet()));
            }
        }
        return tables;
    }
}
