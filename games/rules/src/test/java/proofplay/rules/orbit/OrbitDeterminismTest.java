package proofplay.rules.orbit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.rules.Replay;
import proofplay.rules.orbit.Command.Select;
import proofplay.rules.orbit.Command.Send;

/** Stored runs rest on these hashes. A change that moves one is a new format, and must leave this one playable. */
class OrbitDeterminismTest {
    private static final String PINNED = "3600:a525e4db8f618863 3600:90ae4cb778a5d166 3600:aacd74fa0bb791ad";

    /** Every kind of input, against bots of each strength, with and without allies. */
    private static final OrbitSolution RUN = new OrbitSolution(List.of(
            new Input(0, new Select(new Selection.Around(0), false)),
            new Input(3, new Send(new Target.Into(5), 60)),
            new Input(200, new Select(new Selection.Circle(-600, -80, 170), false)),
            new Input(210, new Select(new Selection.Around(0), true)),
            new Input(230, new Send(new Target.Point(-100, 40), Send.EVERY)),
            new Input(900, new Select(Selection.ALL, false)),
            new Input(900, new Send(new Target.Into(0), 30)),
            new Input(1100, new Select(Selection.ALL, false)),
            new Input(1101, new Select(Selection.NONE, false)),
            new Input(1500, new Select(Selection.ALL, false)),
            new Input(1500, new Send(new Target.Into(1), Send.EVERY))));

    @Test
    void recordedRunsReachTheirPinnedHashes() {
        assertThat(hashes()).isEqualTo(PINNED);
    }

    @Test
    void theInterpreterAndTheOptimisingCompilerAgreeWithThem() throws IOException, InterruptedException {
        for (String mode : List.of("-Xint", "-XX:-TieredCompilation")) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(
                            java,
                            mode,
                            "-Xbatch",
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();

            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                    .as(mode)
                    .isEqualTo(PINNED);
            assertThat(process.waitFor()).isZero();
        }
    }

    public static void main(String[] args) {
        System.out.print(hashes());
    }

    private static String hashes() {
        StringBuilder hashes = new StringBuilder();
        for (OrbitLevel level :
                List.of(Skirmish.map(1, Control.EASY), Skirmish.alliance(2), Skirmish.map(7, Control.HARD))) {
            Replay replay = level.replay(RUN);
            while (replay.tick() < 3600 && replay.verdict().isEmpty()) {
                replay.step();
            }
            hashes.append(replay.tick())
                    .append(':')
                    .append(Long.toHexString(replay.stateHash()))
                    .append(' ');
        }
        return hashes.toString().strip();
    }
}
