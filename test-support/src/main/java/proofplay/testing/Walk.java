package proofplay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.dylibso.chicory.wabt.Wat2Wasm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.games.GameStatus;

/** Packages of a tiny game, walk.wat, which need no compiler from the system. {@code a} walks 1, and {@code b} strides 3. */
public final class Walk {
    /** Moves that the game cannot finish, and the reason and a part of the message of the verdict that each must get. */
    public static final List<List<String>> HOSTILE = List.of(
            List.of("c", "over-budget", "200 million instructions in one step"),
            List.of("d", "too-deep", "nest their calls"),
            List.of("e", "too-deep", "nest their calls"),
            List.of("f", "out-of-memory", "32 MiB"),
            List.of("g", "trap", "crashed in step"),
            List.of("h", "trap", "crashed in step"),
            List.of("i", "trap", "crashed in step"),
            List.of("j", "too-much-output", "200000 calls"),
            List.of("k", "trap", "outside their memory"),
            List.of("l", "trap", "failed in step: Too far."),
            List.of("m", "trap", "call rect in step"),
            List.of("n", "over-budget", "200 million"),
            List.of("o", "too-much-output", "bytes in one text"),
            List.of("p", "trap", "end a step with 7"));

    /** A goal that the game never finishes reading. */
    public static final int ENDLESS_GOAL = 999;

    private static final Map<String, byte[]> COMPILED = new ConcurrentHashMap<>();

    private Walk() {}

    /** With only the honest inputs, or with all. */
    public static String manifest(String id, boolean hostile) {
        String inputs = (hostile ? "abcdefghijklmnopq" : "ab")
                .chars()
                .mapToObj(letter -> "{\"letter\": \"%c\", \"name\": \"Do %c\"}".formatted(letter, letter))
                .collect(Collectors.joining(", "));
        return """
                {"interface": 1, "id": "%s", "name": "Walk", "keys": ["goal"], "start": {"goal": 2}, "inputs": [%s],
                 "metrics": [{"id": "steps", "name": "Steps", "counts": "steps"}, {"id": "strides", "name": "Strides"}]}
                """.formatted(id, inputs);
    }

    /** The game's module, with each of some texts replaced by the one after it. */
    public static byte[] module(String... replacements) {
        try (InputStream file = Objects.requireNonNull(Walk.class.getResourceAsStream("/walk.wat"))) {
            String text = new String(file.readAllBytes(), UTF_8);
            for (int i = 0; i < replacements.length; i += 2) {
                assertThat(text).contains(replacements[i]);
                text = text.replace(replacements[i], replacements[i + 1]);
            }
            return COMPILED.computeIfAbsent(text, Wat2Wasm::parse).clone();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The module with a stride of 2. */
    public static byte[] shorterStride() {
        return module("3 (; stride ;)", "2");
    }

    public static byte[] file(String id) {
        return file(manifest(id, false), module(), Map.of());
    }

    public static byte[] file(String manifest, byte[] module, Map<String, byte[]> more) {
        Map<String, byte[]> entries = new HashMap<>(more);
        entries.putAll(Map.of("game.yaml", manifest.getBytes(UTF_8), "rules.wasm", module));
        return Packs.zip(entries);
    }

    public static byte[] level(String id, Object goal) {
        return "{\"format\": 1, \"game\": \"%s\", \"title\": \"To %s\", \"goal\": %s}"
                .formatted(id, goal, goal)
                .getBytes(UTF_8);
    }

    public static byte[] moves(String id, String moves) {
        return "{\"format\": 1, \"game\": \"%s\", \"moves\": \"%s\"}"
                .formatted(id, moves)
                .getBytes(UTF_8);
    }

    /** Waits until a game's upgrade is in a state. */
    public static GameStatus.Upgrade await(ProofplayClient admin, String id, GameStatus.UpgradeState state) {
        GameStatus.Upgrade upgrade =
                Polling.until(() -> upgrade(admin, id).orElseThrow(), seen -> seen.state() == state, Samples.PATIENCE);
        assertThat(upgrade.state()).isEqualTo(state);
        return upgrade;
    }

    static Optional<GameStatus.Upgrade> upgrade(ProofplayClient admin, String id) {
        return admin.games().installed().items().stream()
                .filter(status -> status.game().id().equals(id))
                .findFirst()
                .map(GameStatus::upgrade);
    }
}
