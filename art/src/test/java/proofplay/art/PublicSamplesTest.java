package proofplay.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static proofplay.art.Samples.psnr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import proofplay.art.files.Textures;

/** Files from other tools, which are not in the repository. {@code proofplay.textures} names their folder. */
class PublicSamplesTest {
    private static final int COLOR = 0xffffff;
    private static final Map<String, String> SOURCES =
            Map.of("bgfx", "texture-compression-test.png", "ferris", "ferris_512.png", "pixijs", "test.rgba8.dds");

    @TestFactory
    Stream<DynamicTest> eachSampleMatchesItsReferenceOrItsSource() throws IOException {
        String named = System.getProperty("proofplay.textures", "");
        boolean present = !named.isBlank() && Files.isDirectory(Path.of(named));
        if (!present) {
            System.out.println("The public texture samples were skipped: proofplay.textures names no folder.");
        }
        assumeTrue(present);
        Path root = Path.of(named);
        List<Path> samples;
        try (Stream<Path> all = Files.walk(root)) {
            samples = all.filter(file -> file.toString().matches(".*\\.(dds|pvr|ktx2?|astc|basis|crn)"))
                    .sorted()
                    .toList();
        }
        assertThat(samples).isNotEmpty();
        return samples.stream()
                .map(file -> DynamicTest.dynamicTest(root.relativize(file).toString(), () -> check(root, file)));
    }

    private static void check(Path root, Path file) throws IOException {
        String folder = file.getParent().getFileName().toString();
        String name = file.getFileName().toString();
        Texture texture = Textures.read(Textures.withoutMetadata(Files.readAllBytes(file)));
        Pixels pixels = texture.forGpu(Set.of()).decode(0);
        Path reference = root.resolve("decoded")
                .resolve(
                        switch (name) {
                            case "etc1.pvr" -> "bgfx-texture_compression_etc1.ktx.png";
                            case "ferris_8x5.astc" -> "ferris-ASTC_8x5.ktx2.png";
                            case "ferris_12x12.astc" -> "ferris-ASTC_12x12.ktx2.png";
                            default -> folder + "-" + name + ".png";
                        });
        if (Files.exists(reference)) {
            // That decoder shows DXT1's holes as black.
            int channels = texture.format().equals("dxt1") ? COLOR : -1;
            report(name, "its reference", psnr(read(reference), pixels, channels, 0), 38);
        } else if (name.equals("test.rgba8.dds")) {
            report(
                    name,
                    "its DXT5 twin",
                    psnr(pixels, read(root.resolve("decoded/pixijs-test.dxt5.dds.png")), COLOR, 255),
                    25);
        } else if (SOURCES.containsKey(folder)) {
            Pixels source = read(file.resolveSibling(SOURCES.get(folder)));
            // Some of these files hold linear light.
            double color = Math.max(psnr(source, pixels, COLOR, 255), psnr(linear(source), pixels, COLOR, 255));
            report(name, "its source", color, 25);
            report(name, "its source's alpha", psnr(source, pixels, ~COLOR, 0), 25);
        } else {
            // These two have no source. Damage would show as noise, and as a difference between the transcoder's paths.
            report(
                    name,
                    "its own ASTC",
                    psnr(pixels, texture.forGpu(Set.of(Family.ASTC)).decode(0)),
                    35);
            assertThat(pixels.hasAlpha()).isEqualTo(name.startsWith("alpha"));
            assertThat(pixels.argb()[0] & COLOR).isNotZero();
        }
        if (texture.levelCount() > 2) {
            Pixels next = texture.decode(1);
            int[] sampled = new int[next.argb().length];
            Arrays.setAll(sampled, i -> pixels.at(i % next.width() * 2, i / next.width() * 2));
            report(name, "level 1", psnr(new Pixels(next.width(), next.height(), sampled), next, COLOR, 255), 15);
        }
    }

    private static void report(String name, String against, double decibels, int least) {
        System.out.printf("%-34s %6.1f dB against %s%n", name, decibels, against);
        assertThat(decibels).as("%s against %s", name, against).isGreaterThanOrEqualTo(least);
    }

    private static Pixels read(Path file) throws IOException {
        return Textures.read(Files.readAllBytes(file)).decode(0);
    }

    private static Pixels linear(Pixels source) {
        byte[] rgba = source.rgba();
        for (int i = 0; i < rgba.length; i++) {
            double value = (rgba[i] & 255) / 255.0;
            double light = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
            rgba[i] = i % 4 == 3 ? rgba[i] : (byte) Math.round(255 * light);
        }
        return Pixels.ofRgba(source.width(), source.height(), rgba);
    }
}
