package proofplay.art;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.art.Samples.little;
import static proofplay.art.Samples.noise;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import proofplay.art.codecs.LibKtx;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;

/** Damaged and oversized input. {@code -Dproofplay.fuzz=N} sets the mutations of each file. */
class HostileInputTest {
    private static final int ROUNDS = Integer.getInteger("proofplay.fuzz", 1500);
    private static final int[] EXTREMES = {0, 1, -1, 255, 4096, 4097, 0xffff, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private static Map<String, byte[]> textures() {
        Map<String, byte[]> files = new TreeMap<>();
        files.put("png", Samples.picture(9, 7, true).png());
        files.put("jpeg", Samples.jpeg(Samples.picture(9, 7, false)));
        files.put("dds", Samples.dds("DXT5", noise(Encoding.DXT5, 9, 7, 4)));
        files.put("dds atc", Samples.dds("ATCA", noise(Encoding.ATC_EXPLICIT, 9, 7, 2)));
        files.put("dds masked", Samples.dds("DX10", noise(Encoding.RGBA, 4, 4, 2)));
        little(files.get("dds masked"))
                .putInt(80, 0x41)
                .putInt(88, 32)
                .putInt(92, 0xff)
                .putInt(104, 0xff000000);
        files.put("pvr 2bpp", Samples.pvr(1, noise(Encoding.PVRTC_2BPP, 16, 8, 5), new byte[24]));
        files.put("pvr 4bpp", Samples.pvr(3, noise(Encoding.PVRTC_4BPP, 8, 16, 5), new byte[0]));
        files.put("astc", Samples.astc(noise(Encoding.ASTC_6X5, 9, 7, 1)));
        files.put("ktx", Samples.ktx(0x8d64, noise(Encoding.ETC1, 9, 7, 4), LITTLE_ENDIAN, 'u'));
        for (int scheme : new int[] {0, 2, 3}) {
            files.put("ktx2 " + scheme, Samples.ktx2(133, noise(Encoding.DXT1, 9, 7, 3), scheme));
        }
        for (boolean uastc : new boolean[] {false, true}) {
            byte[] file = LibKtx.encodeBasis(Samples.mips(9, 7, 2, true), uastc);
            files.put("ktx2 basis " + uastc, file);
            files.put("basis " + uastc, Samples.basis((Universal) Textures.read(file)));
        }
        files.put("crn", CrunchWriter.write(noise(Encoding.DXT5, 12, 7, 2)));
        return files;
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] file = random.nextInt(8) == 0
                ? Arrays.copyOf(original, 4 + random.nextInt(original.length))
                : original.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(Math.min(file.length - 3, random.nextBoolean() ? 160 : file.length));
            switch (random.nextInt(4)) {
                case 0 -> file[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> file[at] = (byte) random.nextInt();
                case 2 -> little(file).putInt(at & ~3, EXTREMES[random.nextInt(EXTREMES.length)]);
                default -> ByteBuffer.wrap(file).putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return file;
    }

    private static void fuzz(String name, byte[] original, int rounds, Consumer<byte[]> reader) {
        reader.accept(original);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                reader.accept(mutate(original, random));
            } catch (BadArtException e) {
                refused++;
                assertThat(e.getMessage()).hasSizeBetween(15, 400).doesNotContain("Exception", "\n", "\0");
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new AssertionError(name + ", round " + round, e);
            }
        }
        assertThat(refused).as(name).isPositive();
    }

    @Test
    void aDamagedTextureDecodesOrIsRefusedInPlainWords() {
        textures()
                .forEach((name, original) -> fuzz(name, original, ROUNDS, file -> {
                    // libktx's transcoder is native code, which the verifier contains in a process of its own.
                    if (Textures.read(file) instanceof Blocks blocks
                            && !blocks.encoding().isIn(Set.of(Family.ASTC))) {
                        assertThat(blocks.forGpu(Set.of()).levels().getFirst())
                                .hasSize(4 * blocks.width() * blocks.height());
                    }
                }));
    }

    @Test
    void aDamagedArchiveOrAtlasIsReadOrRefusedInPlainWords() {
        byte[] sheet = Samples.dds("DXT5", noise(Encoding.DXT5, 32, 16, 1));
        byte[] atlas = PacksTest.ATLAS.getBytes(UTF_8);
        fuzz(
                "zip",
                PacksTest.pack(Map.of("sprites.dds", sheet, "sprites.json", atlas))
                        .zip(),
                ROUNDS,
                zip -> PackCheck.of(PackFiles.unzip(zip)));
        fuzz(
                "atlas",
                atlas,
                ROUNDS,
                json -> PackCheck.of(PacksTest.pack(Map.of("sprites.dds", sheet, "sprites.json", json))));
    }

    /** The second try is measured, so that loading classes does not count. */
    private static void assertRefusedCheaply(String cause, Runnable attempt) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertThatThrownBy(attempt::run).isInstanceOf(BadArtException.class).hasMessageContaining(cause);
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(attempt::run).isInstanceOf(BadArtException.class);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).as(cause).isLessThan(1 << 20);
    }

    @Test
    void anOversizedHeaderIsRefusedBeforeMemoryIsTaken() {
        Map<String, byte[]> files = textures();
        ByteBuffer.wrap(files.get("png")).putInt(16, 30_000).putInt(20, 30_000);
        String jpeg = new String(files.get("jpeg"), ISO_8859_1);
        ByteBuffer.wrap(files.get("jpeg")).putInt(jpeg.indexOf("\u00ff\u00c0") + 5, 30_000 * 0x10001);
        little(files.get("dds")).putInt(12, 30_000).putInt(16, 30_000);
        little(files.get("pvr 2bpp")).putInt(24, 30_000).putInt(28, 30_000);
        little(files.get("astc")).putShort(7, (short) 30_000).putShort(10, (short) 30_000);
        little(files.get("ktx")).putInt(36, 30_000).putInt(40, 30_000);
        little(files.get("ktx2 2")).putInt(20, 30_000).putInt(24, 30_000);
        little(files.get("basis false")).putInt(82, 30_000 * 0x10001);
        ByteBuffer.wrap(files.get("crn")).putInt(12, 30_000 * 0x10001);
        for (String name : List.of("png", "jpeg", "dds", "pvr 2bpp", "astc", "ktx", "ktx2 2", "basis false", "crn")) {
            assertRefusedCheaply("30000 x 30000 pixels", () -> Textures.read(files.get(name)));
        }
    }

    @Test
    void aLevelThatUnpacksToMoreThanItsPixelsIsRefused() {
        for (int scheme : new int[] {2, 3}) {
            byte[] file = Samples.ktx2(37, new Blocks(Encoding.RGBA, 4, 4, List.of(new byte[40 << 20])), scheme);
            assertRefusedCheaply("wrong size", () -> Textures.read(file));
        }
    }

    @Test
    void anOversizedArchiveIsRefusedBeforeMemoryIsTaken() {
        byte[] part = new byte[12 << 20];
        byte[] oneLarge =
                PacksTest.pack(Map.of("background.dds", new byte[40 << 20])).zip();
        byte[] threeLarge =
                PacksTest.pack(Map.of("a", part, "b", part, "c", part)).zip();
        Map<String, byte[]> many = new TreeMap<>();
        for (int i = 0; i <= Limits.FILES; i++) {
            many.put("background." + i + ".png", new byte[200_000]);
        }
        byte[] tooMany = PacksTest.pack(many).zip();
        byte[] tooLong = new byte[(16 << 20) + 1];

        assertRefusedCheaply(
                "background.dds: The file is larger than the limit of 16 MiB", () -> PackFiles.unzip(oneLarge));
        assertRefusedCheaply("limit of 32 MiB", () -> PackFiles.unzip(threeLarge));
        assertRefusedCheaply("limit of 32 files", () -> PackFiles.unzip(tooMany));
        assertRefusedCheaply("pack is larger than the limit of 16 MiB", () -> PackFiles.unzip(tooLong));
    }

    @Test
    void aPacksPixelsAreLimited() {
        byte[] large = Samples.ktx2(133, new Blocks(Encoding.DXT1, 4096, 4096, List.of(new byte[8 << 20])), 2);
        Map<String, byte[]> files = Map.of(
                "background.a.ktx2",
                large,
                "background.b.ktx2",
                large,
                "background.c.ktx2",
                large,
                "background.d.ktx2",
                large);

        assertThatThrownBy(() -> PackCheck.of(PacksTest.pack(files)))
                .hasMessageStartingWith("background.d.ktx2")
                .hasMessageContaining("64 million pixels");
    }
}
