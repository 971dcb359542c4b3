package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Packs.BLUE;
import static proofplay.testing.Packs.GREEN;
import static proofplay.testing.Packs.RED;
import static proofplay.testing.Packs.attach;
import static proofplay.testing.Packs.dds;
import static proofplay.testing.Packs.edge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.Hashes;
import proofplay.art.Pixels;
import proofplay.art.codecs.LibKtx;
import proofplay.art.files.Textures;
import proofplay.art.starter.StarterArt;
import proofplay.testing.Packs;
import proofplay.testing.Samples;

/** Art in a real window. Mesa is told to hide extensions, so the client finds out what the GPU takes as it always does. */
class ArtWindowTest {
    private static final String NO_S3TC = "-GL_EXT_texture_compression_s3tc";
    private static final String NO_ASTC = NO_S3TC + " -GL_KHR_texture_compression_astc_ldr";
    private static final String NOTHING = NO_ASTC + " -GL_ARB_ES3_compatibility";

    @TempDir
    Path home;

    private ClientWindow window;

    @BeforeEach
    void open() throws IOException {
        window = new ClientWindow(home, true);
    }

    @AfterEach
    void close() {
        window.close();
    }

    /** The settled screen, as a PNG. */
    private byte[] play(String extensions, String... arguments) throws IOException {
        Path picture = home.resolve("screen.png");
        Files.deleteIfExists(picture);
        ProcessBuilder client =
                Platform.command(home, "play", "--debug", "--max-fps", ClientWindow.FRAMES, "--screenshot", picture);
        client.environment().put("MESA_EXTENSION_OVERRIDE", extensions);
        window.start(client, arguments);
        Polling.until(() -> Files.exists(picture) && window.title().isEmpty(), done -> done, Samples.PATIENCE);
        return Files.readAllBytes(picture);
    }

    private List<String> downloaded() throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve("cache/art"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\w{64}"))
                    .toList();
        }
    }

    @Test
    void theBestVariantAloneIsDownloadedAndStaysCompressedIfTheGpuTakesIt() throws IOException, SQLException {
        Platform platform = Platform.shared();
        ProofplayClient author = platform.member();
        String id = Samples.publish(author, Samples.level("Variants"));
        String[] level = {id, "--server", platform.url()};
        attach(
                author.art(id, 1),
                Map.of(
                        "background.dds",
                        dds(64, RED),
                        "background.png",
                        Packs.png(64, GREEN),
                        "background@2x.dds",
                        dds(128, BLUE)));

        assertThat(edge(play("", level))).isEqualTo(RED);
        assertThat(window.log()).contains("background.dds is on the GPU compressed, format 0x83f1");
        assertThat(downloaded()).containsExactly(Hashes.sha256(dds(64, RED)));

        assertThat(edge(play(NO_S3TC, level))).isEqualTo(GREEN);
        assertThat(window.log()).contains("background.png is on the GPU uncompressed");

        attach(author.art(id, 1), Map.of("background.dds", dds(68, BLUE)));
        platform.execute("update art_file set content = 'DDS ' where sha256 = '" + Hashes.sha256(dds(68, BLUE)) + "'");
        byte[] broken = play("", level);
        Files.write(Platform.screenshot("client-art-notice"), broken);
        assertThat(edge(broken) & 0xc0c080).as("the game's own dark sky").isZero();
        assertThat(window.log()).contains("the usual look stands in. background.dds: The file was damaged");
    }

    @Test
    void aTextureThatTheGpuCannotTakeIsDecodedAndLooksTheSame() throws IOException {
        Files.writeString(home.resolve("a.yaml"), Samples.level("Decoded"));
        Path art = Files.createDirectory(home.resolve("a.art"));
        Files.write(art.resolve("background.dds"), dds(64, RED));
        assertThat(edge(play(NOTHING, "a.yaml"))).isEqualTo(RED);
        assertThat(window.log()).contains("background.dds is on the GPU uncompressed");

        Files.delete(art.resolve("background.dds"));
        Files.write(
                art.resolve("background.ktx2"),
                LibKtx.encodeBasis(List.of(new StarterArt("dusk").background(322, 182)), false));
        Pixels decoded = Textures.read(play(NOTHING, "a.yaml")).decode(0);
        assertThat(window.log()).contains("uncompressed");
        for (Map.Entry<String, String> gpu :
                Map.of(NO_S3TC, "0x93b0", NO_ASTC, "0x9274").entrySet()) {
            Pixels drawn = Textures.read(play(gpu.getKey(), "a.yaml")).decode(0);
            assertThat(window.log()).contains("is on the GPU compressed, format " + gpu.getValue());
            for (int y = 400; y < 700; y += 10) {
                assertThat(Math.abs((drawn.at(20, y) >> 8 & 0xff) - (decoded.at(20, y) >> 8 & 0xff)))
                        .isLessThan(8);
            }
        }
    }
}
