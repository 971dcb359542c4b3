package proofplay.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.wasm.Counters;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.ModuleRefused;
import proofplay.testing.Walk;

/** Damages packages at random, from fixed seeds. Each must be refused with a reason, or else run within its limits. */
class FuzzTest {
    private static final String MANIFEST = Walk.manifest("walk", false);

    @Test
    void aDamagedModuleIsRefusedOrRunsWithinItsLimits() {
        byte[] original = Walk.module();
        Random random = new Random(1);
        int ran = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] module = damage(original, random);
            // Compiling is slow, so most go only as far as metering.
            ran += survives(
                                    i < 500
                                            ? () -> play(new GamePackage(Walk.file(MANIFEST, module, Map.of())))
                                            : () -> new MeteredModule(module, Counters.GLOBALS).bytes())
                            && i < 500
                    ? 1
                    : 0;
        }
        assertThat(ran).isBetween(10, 450);
    }

    @Test
    void aDamagedArchiveOrManifestIsRefusedOrRead() {
        byte[] file = Walk.file("walk");
        byte[] manifest = (MANIFEST.strip().replaceFirst("}$", "")
                        + ", \"background\": \"#102030\", \"grid\": {\"key\": \"goal\", \"signs\": [{\"sign\": \"a\", \"name\": \"A\"},"
                        + " {\"sign\": \"b\", \"name\": \"B\"}, {\"sign\": \"c\", \"name\": \"C\", \"of\": \"ab\"}]}}")
                .getBytes(UTF_8);
        Random random = new Random(2);
        assertThat(GameFiles.read(FileKind.LEVEL, manifest, Manifest::read)
                        .value()
                        .grid())
                .isNotNull();

        assertThat(IntStream.range(0, 400)
                        .filter(i -> !survives(() -> new GamePackage(damage(file, random)).starters()))
                        .count())
                .isGreaterThan(200);
        assertThat(IntStream.range(0, 3000)
                        .filter(i -> !survives(
                                () -> GameFiles.read(FileKind.LEVEL, damage(manifest, random), Manifest::read)))
                        .count())
                .isGreaterThan(1000);
    }

    @Test
    void anyMovesAreRefusedOrReadBackTheSame() {
        Game game = new GamePackage(Walk.file(
                        MANIFEST.replace("\"name\": \"Do b\"", "\"name\": \"Do b\", \"aimed\": true"),
                        Walk.module(),
                        Map.of()))
                .game();
        List<String> pieces = List.of("a", "A", "b[1,2]", "b", "(", ")", "2", "99", "0", " ", "[", ",", "]", "z");
        Random random = new Random(3);

        long read = IntStream.range(0, 3000)
                .filter(i -> survives(() -> {
                    Solution moves = GameFiles.readSolution(
                                    game,
                                    Walk.moves(
                                            "walk",
                                            random.ints(random.nextInt(8), 0, pieces.size())
                                                    .mapToObj(pieces::get)
                                                    .collect(Collectors.joining())))
                            .value();
                    assertThat(Games.readSolution(game, Games.toTree(moves))).isEqualTo(moves);
                }))
                .count();

        assertThat(read).isBetween(300L, 2700L);
    }

    @Test
    void anArchiveThatUnpacksToFarMoreIsRefused() {
        byte[] bomb = GamePackage.pack(Map.of("game.yaml", new byte[17 << 20]));

        assertThatThrownBy(() -> new GamePackage(bomb))
                .hasMessageContaining("unpacks to more than the limit of 16 MiB");
    }

    private static void play(GamePackage file) {
        Level level = GameFiles.readLevel(file.games(), Walk.level("walk", 4)).value();
        assertThat(level.verify(
                        GameFiles.readSolution(file.game(), Walk.moves("walk", "ab"))
                                .value(),
                        Budget.standard()))
                .isNotNull();
    }

    private static boolean survives(Runnable use) {
        try {
            use.run();
            return true;
        } catch (IllegalArgumentException | InvalidFileException refused) {
            assertThat(refused.getClass())
                    .isIn(IllegalArgumentException.class, ModuleRefused.class, InvalidFileException.class);
            assertThat(refused.getMessage()).matches("(?s).{10,}[.?].*");
            return false;
        }
    }

    private static byte[] damage(byte[] original, Random random) {
        byte[] damaged = Arrays.copyOf(
                original, random.nextInt(10) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(damaged.length);
            damaged[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : damaged[at] ^ (1 << random.nextInt(8)));
        }
        return damaged;
    }
}
