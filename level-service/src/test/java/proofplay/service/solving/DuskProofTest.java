package proofplay.service.solving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

/** The server judges a Dusk course that comes without a solution by searching it. */
class DuskProofTest {
    private static final String COURSE = """
            format: 1
            game: dusk
            title: Gap
            tier: beginner
            finish: 1500
            platforms:
              - {at: [0, 380], width: 700}
              - {at: [%d, 380], width: 800}
            """;

    /** The colour of the ring around a runner that failed. */
    private static final int RING = 0xffff5c8a;

    @Test
    void aPassableCourseIsPublished() throws IOException {
        VersionSummary version = upload(TestSite.shared().member(), 800);
        assertThat(version.status()).as(version.reason()).isEqualTo(VersionStatus.PUBLISHED);
    }

    @Test
    void anImpassableCourseIsRejectedWithAPictureOfTheFurthestPoint() throws IOException {
        ProofplayClient author = TestSite.shared().member();
        VersionSummary version = upload(author, 950);
        assertThat(version.status()).isEqualTo(VersionStatus.REJECTED);
        assertThat(version.reason()).contains("No run reaches the finish", "falls at x = 8");

        byte[] png = author.thumbnail(version.id(), version.version());
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
        int width = picture.getWidth();
        assertThat(IntStream.range(0, width * picture.getHeight())
                        .filter(i -> picture.getRGB(i % width, i / width) == RING)
                        .count())
                .isGreaterThan(100);
    }

    private static VersionSummary upload(ProofplayClient author, int farSide) {
        return author.awaitVerdict(author.publish(COURSE.formatted(farSide).getBytes(UTF_8), null), Samples.PATIENCE);
    }
}
