package proofplay.art;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.art.Samples.little;
import static proofplay.art.Samples.noise;
import static proofplay.art.Samples.psnr;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import proofplay.art.files.Textures;

class ContainersTest {
    private static final Pixels PICTURE = Samples.picture(40, 24, false);

    private static void assertHolds(byte[] file, Blocks expected) {
        Blocks read = (Blocks) Textures.read(file);
        assertThat(read).usingRecursiveComparison().isEqualTo(expected);
        assertThat(read.forGpu(Set.of(Family.values()))).isSameAs(read);
        assertThat(read.forGpu(Set.of()).levels().getLast()).hasSize(4);
    }

    @Test
    void ddsHoldsDxtAndAtcWithMipLevels() {
        Map.of(
                        "DXT1", Encoding.DXT1,
                        "DXT3", Encoding.DXT3,
                        "DXT5", Encoding.DXT5,
                        "ATC ", Encoding.ATC,
                        "ATCA", Encoding.ATC_EXPLICIT,
                        "ATCE", Encoding.ATC_EXPLICIT,
                        "ATCI", Encoding.ATC_INTERPOLATED)
                .forEach((code, encoding) ->
                        assertHolds(Samples.dds(code, noise(encoding, 21, 10, 5)), noise(encoding, 21, 10, 5)));
    }

    @Test
    void ddsHoldsMaskedPixelsAndTheDx10Header() {
        byte[] masked = Samples.dds("\0\0\0\0", new Blocks(Encoding.RGBA, 2, 1, List.of(new byte[] {0, -8, 31, 0})));
        little(masked)
                .putInt(80, 0x40)
                .putInt(88, 16)
                .putInt(92, 0xf800)
                .putInt(96, 0x7e0)
                .putInt(100, 0x1f);
        assertThat(Textures.read(masked).decode(0).argb()).containsExactly(0xffff0000, 0xff0000ff);

        Blocks blocks = noise(Encoding.DXT5, 8, 8, 4);
        byte[] header = Arrays.copyOf(Arrays.copyOf(Samples.dds("DX10", blocks), 128), 148);
        little(header).putInt(128, 78).putInt(132, 3).putInt(140, 1);
        assertHolds(Samples.join(header, blocks.levels()), blocks);
    }

    @Test
    void pvrHoldsPvrtcEtc1DxtAndAstc() {
        Map.of(
                        0, Encoding.PVRTC_2BPP,
                        1, Encoding.PVRTC_2BPP,
                        2, Encoding.PVRTC_4BPP,
                        3, Encoding.PVRTC_4BPP,
                        6, Encoding.ETC1,
                        7, Encoding.DXT1,
                        9, Encoding.DXT3,
                        11, Encoding.DXT5,
                        34, Encoding.ASTC_8X8)
                .forEach((format, encoding) -> assertHolds(
                        Samples.pvr(format, noise(encoding, 32, 8, 6), new byte[16]), noise(encoding, 32, 8, 6)));
        assertThatThrownBy(() -> Textures.read(Samples.pvr(3, noise(Encoding.DXT1, 24, 8, 1), new byte[0])))
                .hasMessageContaining("powers of two");
    }

    @Test
    void ktxHoldsEveryEncodingInEitherByteOrder() {
        for (Encoding encoding : Encoding.values()) {
            Blocks blocks = noise(encoding, 16, 32, 6);
            assertHolds(Samples.ktx(encoding.glFormat(), blocks, LITTLE_ENDIAN, 'd'), blocks);
            assertHolds(Samples.ktx(encoding.glFormat(), blocks, BIG_ENDIAN, 'd'), blocks);
        }
    }

    @Test
    void ktx2AndAstcFilesHoldEveryBlockSize() {
        for (int i = 0; i < Encoding.ASTC_SIZES.size(); i++) {
            Blocks blocks = noise(Encoding.ASTC_SIZES.get(i), 25, 13, 5);
            assertHolds(Samples.ktx2(157 + 2 * i + i % 2, blocks, new int[] {0, 2, 3}[i % 3]), blocks);
            assertThat(Textures.read(Samples.astc(blocks)).decode(0).argb())
                    .isEqualTo(blocks.decode(0).argb());
        }
    }

    @Test
    void crunchUnpacksToTheSameDxt() {
        for (Encoding encoding : List.of(Encoding.DXT1, Encoding.DXT5)) {
            assertHolds(CrunchWriter.write(noise(encoding, 36, 20, 6)), noise(encoding, 36, 20, 6));
        }
    }

    @Test
    void rowsStoredFromTheBottomAndPremultipliedColoursArePutRight() {
        Blocks flipped = Blocks.of(List.of(PICTURE.mirrored(false, true, false)));
        byte[] up = HexFormat.of().parseHex("505652030300000003000000000100");
        assertThat(Textures.read(Samples.ktx(0x8058, flipped, LITTLE_ENDIAN, 'u'))
                        .decode(0)
                        .argb())
                .isEqualTo(PICTURE.argb());
        assertThat(Textures.read(Samples.pvr(0x0808080861626772L, flipped, up))
                        .decode(0)
                        .argb())
                .isEqualTo(PICTURE.argb());

        byte[] dim = Samples.pvr(
                0x0808080861626772L, Blocks.of(List.of(new Pixels(1, 1, new int[] {0x55551100}))), new byte[0]);
        little(dim).putInt(4, 2);
        assertThat(Textures.read(dim).decode(0).argb()).containsExactly(0x55ff3300);
    }

    @Test
    void pngAndJpegReadAsAViewerShowsThem() throws IOException {
        Pixels clear = Samples.picture(9, 5, true);
        assertThat(Textures.read(clear.png()).decode(0).argb()).isEqualTo(clear.argb());
        assertThat(psnr(PICTURE, Textures.read(Samples.jpeg(PICTURE)).decode(0)))
                .isGreaterThan(35);

        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x4040);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(grey, "png", png);
        assertThat(Textures.read(png.toByteArray()).decode(0).argb()).containsExactly(0xff404040);
    }

    @Test
    void aPhotoTakenUprightIsTurnedClockwise() {
        byte[] jpeg = Samples.jpeg(PICTURE);
        byte[] exif = HexFormat.of()
                .parseHex("ffd8ffe100224578696600004d4d002a000000080001011200030000000100060000" + "00000000");
        Pixels turned = Textures.read(Samples.join(exif, List.of(Arrays.copyOfRange(jpeg, 2, jpeg.length))))
                .decode(0);

        assertThat(turned.width()).isEqualTo(24);
        assertThat(turned.at(23, 0)).isEqualTo(Textures.read(jpeg).decode(0).at(0, 0));
    }

    @Test
    void aRefusalNamesItsCause() {
        byte[] dds = Samples.dds("DXT1", noise(Encoding.DXT1, 8, 8, 1));
        byte[] cube = dds.clone();
        little(cube).putInt(112, 0xfe00);
        byte[] levels = dds.clone();
        little(levels).putInt(28, 5);
        byte[] crunch = CrunchWriter.write(noise(Encoding.DXT1, 8, 8, 1));
        crunch[25]++;
        byte[] jpeg = Samples.jpeg(Samples.picture(200, 200, false));
        Map.of(
                        "is empty",
                        new byte[0],
                        "not a PNG, JPEG",
                        new byte[9],
                        "cut short",
                        Arrays.copyOf(dds, 140),
                        "cube map",
                        cube,
                        "at most 4",
                        levels,
                        "(DDS ATI2) is not supported",
                        Samples.dds("ATI2", noise(Encoding.DXT5, 8, 8, 1)),
                        "checksum",
                        crunch,
                        "damaged",
                        Arrays.copyOf(jpeg, jpeg.length - 300))
                .forEach((cause, file) -> assertThatThrownBy(() -> Textures.read(file), cause)
                        .isInstanceOf(BadArtException.class)
                        .hasMessageContaining(cause));
    }
}
