package proofplay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Synapse;

/** The levels and solutions that tests send. */
public final class Samples {
    public static final Path ROOT = Path.of(System.getProperty("proofplay.root"));
    public static final Duration PATIENCE = Duration.ofMinutes(2);
    public static final String PASSWORD = "correct horse battery";
    public static final String SOLUTION = "{\"format\": 1, \"game\": \"synapse\", \"links\": [[\"sun\", \"lamp\"]]}";

    private static final AtomicInteger SERIAL = new AtomicInteger(5);
    private static final AtomicInteger LEVELS = new AtomicInteger();
    private static final int REACHES = 890;

    private Samples() {}

    /** A number that no earlier call gave. */
    public static int serial() {
        return SERIAL.incrementAndGet();
    }

    /** A level unlike any made before, which {@link #SOLUTION} wins. */
    public static String level(String title) {
        // They differ in reach, and once that has run out, in the outputs that the sun has to spare.
        int made = LEVELS.getAndIncrement();
        return """
                format: 1
                game: synapse
                title: '%s'
                width: 4
                height: 3
                reach: %d
                nodes:
                  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true%s}
                  - {id: lamp, type: bulb, at: [3, 1], charge: positive}
                """.formatted(title, 6 + made % REACHES, made < REACHES ? "" : ", outputs: " + (3 + made / REACHES));
    }

    /** A game's first starter level. */
    public static Path starter(String game) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("levels").resolve(game))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    public static Solution solution(String text) {
        return GameFiles.readSolution(Synapse.GAME, text.getBytes(UTF_8)).value();
    }

    public static VersionSummary upload(ProofplayClient author, String level) {
        return author.publish(level.getBytes(UTF_8), SOLUTION.getBytes(UTF_8));
    }

    /** {@link #SOLUTION} with a node moved along the middle row. */
    public static String moving(String node, int x) {
        return SOLUTION.replace("\"links\"", "\"moves\": {\"" + node + "\": [" + x + ", 1]}, \"links\"");
    }

    /** Publishes a new version that {@link #SOLUTION} wins. */
    public static VersionSummary revise(ProofplayClient author, String id, String level) {
        VersionSummary version = author.awaitVerdict(
                author.publishVersion(id, level.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        assertThat(version.status()).as(version.reason()).isEqualTo(VersionStatus.PUBLISHED);
        return version;
    }

    public static String publish(ProofplayClient author, String level) {
        return publish(author, level, LevelSettings.DEFAULTS);
    }

    public static String publish(ProofplayClient author, String level, LevelSettings settings) {
        VersionSummary version = author.awaitVerdict(
                author.authoring().publish(level.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), settings), PATIENCE);
        assertThat(version.status()).isEqualTo(VersionStatus.PUBLISHED);
        return version.id();
    }
}
