package proofplay.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryUtil;
import proofplay.api.Json;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.art.Pixels;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackFiles;

class ArtProcessTest {
    private static final String LEVEL = """
            {"format": 1, "game": "synapse", "title": "Walled", "width": 3, "height": 3, "walls": [[1, 1]], "nodes": [
              {"id": "sun", "type": "emitter", "at": [0, 0], "charge": "positive"},
              {"id": "lamp", "type": "bulb", "at": [2, 0], "charge": "positive"}]}""";

    static final class Crashes {
        public static void main(String[] args) {
            MemoryUtil.getAllocator().free(0x1230);
        }
    }

    static final class Spins {
        public static void main(String[] args) {
            while (true) {
                Thread.onSpinWait();
            }
        }
    }

    static final class Tells {
        public static void main(String[] args) {
            System.out.print(
                    Json.write(ArtResponse.refused(System.getenv().keySet().toString())));
        }
    }

    private static ArtResponse run(Class<?> worker, int seconds, Map<String, byte[]> files) throws Exception {
        byte[] request =
                Json.MAPPER.writeValueAsBytes(new ArtRequest(LEVEL, new PackFiles(new TreeMap<>(files)).zip()));
        return Json.MAPPER.readValue(
                new ArtProcess(worker, Duration.ofSeconds(seconds)).run(request), ArtResponse.class);
    }

    @Test
    void aNativeCrashOrAnEndlessLoopIsARefusal() throws Exception {
        assertThat(run(Crashes.class, 60, Map.of()).refusal()).contains("crashed its decoder");
        assertThat(run(Spins.class, 1, Map.of()).refusal()).contains("limit of 1 seconds");
    }

    @Test
    void theWorkerDoesNotInheritTheEnvironment() throws Exception {
        assertThat(System.getenv()).containsKey("HOME");
        assertThat(run(Tells.class, 60, Map.of()).refusal()).contains("PATH").doesNotContain("HOME");
    }

    @Test
    void theThumbnailShowsTheBackgroundAndUndoesASpritesRotation() throws Exception {
        int[] sheet = new int[16 * 16];
        Arrays.setAll(sheet, i -> i % 16 >= 8 && i / 16 < 8 ? 0xffff0000 : 0xff0000ff);
        ArtResponse answer = run(
                ArtWorker.class,
                60,
                Map.of(
                        "background.png", new Pixels(1, 1, new int[] {0xff00ff00}).png(),
                        "sprites.png", new Pixels(16, 16, sheet).png(),
                        "sprites.json", Json.MAPPER.writeValueAsBytes(Json.MAPPER.readTree("""
                                {"frames": {"wall": {"frame": {"x": 0, "y": 0, "w": 16, "h": 16}, "rotated": true},
                                  "door": {"frame": {"x": 0, "y": 0, "w": 1, "h": 1}}}}"""))));

        Pixels picture = Textures.read(answer.thumbnail()).decode(0);
        assertThat(picture.at(5, 200)).isEqualTo(0xff00ff00);
        assertThat(picture.at(305, 185)).isEqualTo(0xffff0000);
        assertThat(picture.at(335, 185)).isEqualTo(0xff0000ff);
        assertThat(answer.warnings()).singleElement().asString().contains("no use for the sprites door");
    }
}
