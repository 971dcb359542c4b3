package proofplay.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proofplay.art.codecs.LibKtx;
import proofplay.art.files.Textures;

/** The expected colours are worked out from each format's description. */
class CodecsTest {
    private static Pixels decode(Encoding encoding, int width, int height, String hex) {
        return new Blocks(encoding, width, height, List.of(HexFormat.of().parseHex(hex))).decode(0);
    }

    private static int[] firstRow(Encoding encoding, String hex) {
        return decode(encoding, 4, 1, hex).argb();
    }

    @Test
    void dxt1HasFourColoursOrThreeAndAHole() {
        assertThat(firstRow(Encoding.DXT1, "00f81f00e4000000"))
                .containsExactly(0xffff0000, 0xff0000ff, 0xffaa0055, 0xff5500aa);
        assertThat(firstRow(Encoding.DXT1, "1f0000f8e4000000")).containsExactly(0xff0000ff, 0xffff0000, 0xff7f007f, 0);
        assertThat(firstRow(Encoding.DXT1_OPAQUE, "1f0000f8e4000000")).endsWith(0xff000000);
    }

    @Test
    void dxt3AndDxt5AlwaysHaveFourColoursBesideTheirAlpha() {
        assertThat(firstRow(Encoding.DXT3, "0f85000000000000" + "1f0000f8e4000000"))
                .containsExactly(0xff0000ff, 0x00ff0000, 0x555500aa, 0x88aa0055);
        // The alpha indices are 1, 2, 6 and 7.
        assertThat(firstRow(Encoding.DXT5, "8c00910f00000000" + "0000000000000000"))
                .containsExactly(0, 120 << 24, 40 << 24, 20 << 24);
        assertThat(firstRow(Encoding.DXT5, "0064910f00000000" + "0000000000000000"))
                .containsExactly(100 << 24, 20 << 24, 0, 255 << 24);
    }

    @Test
    void atcHasTwoKindsOfPalette() {
        assertThat(firstRow(Encoding.ATC, "007c1f00e4000000"))
                .containsExactly(0xffff0000, 0xff9f005f, 0xff5f009f, 0xff0000ff);
        assertThat(firstRow(Encoding.ATC, "00fc1ff8e4000000"))
                .containsExactly(0xff000000, 0xffbf0000, 0xffff0000, 0xffff00ff);
        assertThat(firstRow(Encoding.ATC_EXPLICIT, "0500000000000000007c000000000000"))
                .startsWith(0x55ff0000, 0x00ff0000);
        assertThat(firstRow(Encoding.ATC_INTERPOLATED, "8c00020000000000007c000000000000"))
                .startsWith(0x78ff0000, 0x8cff0000);
    }

    @Test
    void etc1ShadesTwoHalves() {
        // Bases 0x88 and 0x44 side by side, with the steps 2 and 47.
        assertThat(firstRow(Encoding.ETC1, "8484841c00100100"))
                .containsExactly(0xff8a8a8a, 0xff868686, 0xfffbfbfb, 0xff737373);
        // Bases 16 and 15 of 31, one above the other.
        assertThat(decode(Encoding.ETC1, 1, 4, "8787870300000000").argb())
                .containsExactly(0xff868686, 0xff868686, 0xff7d7d7d, 0xff7d7d7d);
        assertThatThrownBy(() -> firstRow(Encoding.ETC1, "f900000200000000")).hasMessageContaining("ETC2");
    }

    @Test
    void pvrtcMixesTwoColoursByEachPixelsWeight() {
        assertThat(decode(Encoding.PVRTC_4BPP, 8, 8, "e4000000008000fc".repeat(4))
                        .argb())
                .startsWith(0xff000000, 0xff5f0000, 0xff9f0000, 0xffff0000);
        assertThat(decode(Encoding.PVRTC_4BPP, 8, 8, "e4000000018000fc".repeat(4))
                        .argb())
                .startsWith(0xff000000, 0xff7f0000, 0x007f0000, 0xffff0000);
        assertThat(decode(Encoding.PVRTC_2BPP, 16, 8, "05000000008000fc".repeat(4))
                        .argb())
                .startsWith(0xffff0000, 0xff000000, 0xffff0000, 0xff000000);
        // Only the stored weight at 2, 0 is full, so each of its four neighbours takes a quarter.
        assertThat(decode(Encoding.PVRTC_2BPP, 16, 8, "0c000000018000fc".repeat(4))
                        .argb())
                .startsWith(0xff000000, 0xff3f0000, 0xffff0000, 0xff3f0000, 0xff000000);
    }

    @Test
    void pvrtcBlocksLieInMortonOrderAndBlendIntoEachOther() {
        String black = "0000000000800080";
        Pixels wide = decode(Encoding.PVRTC_4BPP, 16, 8, black.repeat(5) + "0000000000fc0080" + black.repeat(2));

        assertThat(wide.at(10, 6)).isEqualTo(0xffff0000);
        assertThat(wide.at(12, 6)).isEqualTo(0xff7f0000);
        assertThat(wide.at(10, 0)).isEqualTo(0xff7f0000);
        assertThat(wide.at(10, 2)).isEqualTo(0xff000000);
    }

    @Test
    void everyAstcBlockSizeComesBackAtEveryLevel() {
        List<Pixels> levels = Samples.mips(67, 45, 2, true);
        assertThat(Encoding.ASTC_SIZES).hasSize(14);
        for (Encoding size : Encoding.ASTC_SIZES) {
            Blocks blocks = LibKtx.encodeAstc(levels, size);
            for (int level = 0; level < 2; level++) {
                assertThat(Samples.psnr(levels.get(level), blocks.decode(level)))
                        .as("%s", size)
                        .isGreaterThan(30);
            }
        }
    }

    @Test
    void basisTranscodesToWhatTheGpuTakesFromEitherContainer() {
        for (int kind = 0; kind < 4; kind++) {
            boolean uastc = kind % 2 == 0;
            boolean alpha = kind >= 2;
            List<Pixels> levels = Samples.mips(70, 50, 7, alpha);
            Universal inKtx2 = (Universal) Textures.read(LibKtx.encodeBasis(levels, uastc));
            Texture inBasis = Textures.read(Samples.basis(inKtx2));

            assertThat(inKtx2.isUastc()).isEqualTo(uastc);
            assertThat(Arrays.equals(inBasis.decode(6).argb(), inKtx2.decode(6).argb()))
                    .isTrue();
            List<Blocks> targets = List.of(
                    inBasis.forGpu(Set.of(Family.S3TC)),
                    inBasis.forGpu(Set.of(Family.ASTC)),
                    inBasis.forGpu(Set.of(Family.ETC1)),
                    inBasis.forGpu(Set.of()));
            assertThat(targets.stream().map(Blocks::format))
                    .containsExactly(alpha ? "dxt5" : "dxt1-opaque", "astc-4x4", alpha ? "rgba" : "etc1", "rgba");
            for (Blocks target : targets) {
                assertThat(target.levelCount()).isEqualTo(7);
                assertThat(Samples.psnr(levels.get(1), target.decode(1)))
                        .as(target.format())
                        .isGreaterThan(28);
            }
        }
    }
}
