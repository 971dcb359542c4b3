package proofplay.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxNativesLoader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Family;
import proofplay.art.Pixels;
import proofplay.art.codecs.LibKtx;
import proofplay.art.files.Textures;
import proofplay.art.starter.StarterArt;

/** One background in each format: the processor time from its file in memory to data that a GPU takes, and that data's size. */
@SuppressWarnings("ByteBufferBackingArray")
final class ArtBenchmark {
    private static final int WIDTH = 2048;
    private static final int HEIGHT = 1152;
    private static final int WARM_UPS = 8;
    private static final int RUNS = 15;

    private ArtBenchmark() {}

    static Map<String, ?> run() throws IOException {
        Pixels picture = new StarterArt("orbit").background(WIDTH, HEIGHT);
        byte[] png = picture.png();
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(picture.image(), "jpeg", jpeg);
        byte[] uastc = LibKtx.encodeBasis(List.of(picture), true);
        byte[] etc1s = LibKtx.encodeBasis(List.of(picture), false);
        byte[] dxt = dds(Textures.read(uastc).forGpu(Set.of(Family.S3TC)));
        byte[] astc = astc(LibKtx.encodeAstc(List.of(picture), Encoding.ASTC_6X6));

        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("pixels", WIDTH + " x " + HEIGHT);
        figures.put("png", measure(picture, png));
        GdxNativesLoader.load();
        figures.put("png by libGDX", Map.of("loadMs", medianMs(() -> new Pixmap(png, 0, png.length).dispose())));
        figures.put("jpeg", measure(picture, jpeg.toByteArray()));
        figures.put("dxt1", measure(picture, dxt, Family.S3TC));
        figures.put("dxt1 decoded", measure(picture, dxt));
        figures.put("astc-6x6", measure(picture, astc, Family.ASTC));
        figures.put("astc-6x6 decoded", measure(picture, astc));
        figures.put("etc1s to dxt1", measure(picture, etc1s, Family.S3TC));
        figures.put("uastc to astc", measure(picture, uastc, Family.ASTC));
        figures.put("uastc to dxt1", measure(picture, uastc, Family.S3TC));
        return figures;
    }

    private static Map<String, Object> measure(Pixels original, byte[] file, Family... gpu) {
        Blocks ready = Textures.read(file).forGpu(Set.of(gpu));
        byte[] expected = original.rgba();
        byte[] actual = ready.decode(0).rgba();
        double squares = 0;
        for (int i = 0; i < expected.length; i++) {
            squares += Math.pow((expected[i] & 0xff) - (actual[i] & 0xff), 2);
        }
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("fileKiB", file.length >> 10);
        row.put("loadMs", medianMs(() -> Textures.read(file).forGpu(Set.of(gpu))));
        row.put("textureKiB", ready.bytes() >> 10);
        row.put(
                "psnrDb",
                squares == 0
                        ? "exact"
                        : Math.round(100 * Math.log10(255.0 * 255 * 3 * WIDTH * HEIGHT / squares)) / 10.0);
        return row;
    }

    private static double medianMs(Runnable load) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long[] times = new long[WARM_UPS + RUNS];
        for (int i = 0; i < times.length; i++) {
            long start = threads.getCurrentThreadCpuTime();
            load.run();
            times[i] = threads.getCurrentThreadCpuTime() - start;
        }
        Arrays.sort(times, WARM_UPS, times.length);
        return Math.round(times[WARM_UPS + RUNS / 2] / 1e4) / 100.0;
    }

    private static byte[] dds(Blocks blocks) {
        ByteBuffer file = headed(128, blocks).put(0, "DDS ".getBytes(US_ASCII)).putInt(4, 124);
        return file.putInt(12, HEIGHT)
                .putInt(16, WIDTH)
                .putInt(80, 4)
                .put(84, "DXT1".getBytes(US_ASCII))
                .array();
    }

    private static byte[] astc(Blocks blocks) {
        ByteBuffer file = headed(16, blocks).putInt(0, 0x5ca1ab13).put(4, new byte[] {6, 6, 1});
        return file.putInt(7, WIDTH).putInt(10, HEIGHT).put(13, (byte) 1).array();
    }

    private static ByteBuffer headed(int header, Blocks blocks) {
        return ByteBuffer.allocate(header + blocks.bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header, blocks.levels().getFirst());
    }
}
