package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.service.TestSite;

class ComparisonTest {
    private static final int OUTLINE = 0xffffc857;
    private static final byte[] NO_JUMP = "{format: 1, game: dusk, inputs: []}".getBytes(UTF_8);

    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();

    @Test
    void aChangeOfOnePixelAtTheEndOfTheLongestCourseIsOutlined() throws IOException {
        String id = author.awaitVerdict(author.publish(course(199_000), NO_JUMP), PATIENCE)
                .id();
        author.awaitVerdict(author.publishVersion(id, course(199_001), NO_JUMP, ""), PATIENCE);

        BufferedImage picture =
                ImageIO.read(URI.create(site.url() + "/api/v1/levels/" + id + "/versions/2/changes?from=1")
                        .toURL());

        List<Integer> outlinedRows = IntStream.range(0, picture.getHeight())
                .filter(y -> IntStream.range(0, picture.getWidth()).anyMatch(x -> picture.getRGB(x, y) == OUTLINE))
                .boxed()
                .toList();
        assertThat(outlinedRows).isNotEmpty().allMatch(y -> y > picture.getHeight() * 0.9);
    }

    private static byte[] course(int spark) {
        return """
                format: 1
                game: dusk
                title: The long way
                tier: tutorial
                finish: 200000
                platforms: [{at: [0, 380], width: 200000}]
                pickups: [{at: [500, 300]}, {at: [%d, 300]}]
                """.formatted(spark).getBytes(UTF_8);
    }
}
