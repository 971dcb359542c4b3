package proofplay.art;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.art.Samples.join;
import static proofplay.art.Samples.little;
import static proofplay.art.Samples.noise;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackFiles;

@SuppressWarnings("ByteBufferBackingArray")
class MetadataTest {
    private static final String SECRET = "N50E014!";
    private static final Pixels PICTURE = Samples.picture(48, 32, false);
    private static final Blocks BLOCKS = noise(Encoding.DXT1, 16, 8, 3);

    static Stream<Named<byte[]>> filesWithMetadata() {
        byte[] jpeg = Samples.jpeg(PICTURE);
        for (int marker : List.of(0xe0, 0xe1, 0xe2, 0xed, 0xef, 0xfe)) {
            jpeg = withSegment(jpeg, marker, bytes(SECRET));
        }
        byte[] png = PICTURE.png();
        for (String type : List.of("tEXt", "iTXt", "zTXt", "eXIf", "iCCP", "prVt")) {
            png = withChunk(png, type, bytes(SECRET));
        }
        byte[] pvrBlocks = little(new byte[35])
                .putInt(0x03525650)
                .putInt(3)
                .putInt(3)
                .put(new byte[] {0, 1, 0})
                .putInt(1)
                .putInt(1)
                .putInt(8)
                .put(bytes(SECRET))
                .array();
        byte[] crunch = overwritten(CrunchWriter.write(noise(Encoding.DXT1, 8, 8, 1)), 25);
        ByteBuffer.wrap(crunch)
                .putShort(4, Samples.crc(crunch, 6, ByteBuffer.wrap(crunch).getChar(2)));
        byte[] basis =
                overwritten(Samples.basis(new Universal(4, 4, false, new byte[0], List.of(solidUastcBlock()))), 31);
        little(basis).putShort(6, Samples.crc(basis, 8, 77));
        return Stream.of(
                Named.of("JPEG", withSegment(jpeg, 0xe1, exif("Exif\0\0", 1))),
                Named.of("PNG", png),
                Named.of("DDS", overwritten(Samples.dds("DXT1", BLOCKS), 32)),
                Named.of("PVR", Samples.pvr(7, BLOCKS, pvrBlocks)),
                Named.of("ASTC", Samples.astc(noise(Encoding.ASTC_8X5, 20, 20, 1))),
                Named.of("KTX 1", ktx(ByteOrder.BIG_ENDIAN, 'u')),
                Named.of("KTX 1", ktx(ByteOrder.LITTLE_ENDIAN, 'd')),
                Named.of("KTX 2", ktx2(0)),
                Named.of("KTX 2", ktx2(2)),
                Named.of("Basis", basis),
                Named.of("crunch", crunch));
    }

    @ParameterizedTest
    @MethodSource("filesWithMetadata")
    void everyFormatLosesItsMetadataAndKeepsItsPixels(byte[] file) {
        byte[] given = join(file, List.of(bytes(SECRET)));

        byte[] clean = Textures.withoutMetadata(given);

        assertThat(text(clean)).doesNotContain(SECRET, "Exif");
        Texture before = Textures.read(given);
        for (int level = 0; level < before.levelCount(); level++) {
            assertThat(Textures.read(clean).decode(level).argb())
                    .isEqualTo(before.decode(level).argb());
        }
        assertThat(Textures.withoutMetadata(clean)).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void aPhotoStaysUprightOnceItsExifIsGone(int orientation) {
        Pixels upright = Textures.read(withSegment(Samples.jpeg(PICTURE), 0xe1, exif("Exif\0\0", orientation)))
                .decode(0);
        assertThat(Samples.psnr(upright, PICTURE)).isLessThan(25);

        for (byte[] photo : List.of(
                withSegment(Samples.jpeg(PICTURE), 0xe1, exif("Exif\0\0", orientation)),
                withChunk(PICTURE.png(), "eXIf", exif("", orientation)))) {
            byte[] clean = Textures.withoutMetadata(photo);
            assertThat(text(clean)).doesNotContainIgnoringCase("Exif").doesNotContain(SECRET);
            assertThat(Samples.psnr(upright, Textures.read(clean).decode(0))).isGreaterThan(35);
        }
    }

    @Test
    void aPhotoKeepsItsColoursOnceItsProfileIsGone() {
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        byte[] photo = withSegment(Samples.jpeg(PICTURE), 0xe2, join(bytes("ICC_PROFILE\0\1\1"), List.of(profile)));

        byte[] clean = Textures.withoutMetadata(photo);

        assertThat(text(clean)).doesNotContain("ICC_PROFILE");
        assertThat(Samples.psnr(
                        Textures.read(photo).decode(0), Textures.read(clean).decode(0)))
                .isGreaterThan(35);
    }

    @Test
    void aPhotoThatIsCutShortIsStillRefused() {
        byte[] jpeg = Samples.jpeg(Samples.picture(200, 200, false));

        assertThatThrownBy(() -> Textures.read(Textures.withoutMetadata(Arrays.copyOf(jpeg, jpeg.length * 3 / 4))))
                .hasMessageContaining("damaged");
    }

    @Test
    void anArchiveKeepsItsNotesAndLosesEveryOtherPictureAndACleanOneKeepsItsBytes() {
        byte[] photo = withSegment(Samples.jpeg(PICTURE), 0xfe, bytes(SECRET));
        byte[] zip = new PackFiles(new TreeMap<>(Map.of(
                        "art/background.jpg", photo,
                        "art/.original.jpg", photo,
                        "credits", photo,
                        "notes.txt", photo,
                        "README.txt", bytes("Painted by Ada"))))
                .zip();

        byte[] clean = PackFiles.withoutMetadata(zip);

        assertThat(clean)
                .isEqualTo(new PackFiles(new TreeMap<>(Map.of(
                                "art/background.jpg", Samples.jpeg(PICTURE), "README.txt", bytes("Painted by Ada"))))
                        .zip());
        assertThat(PackFiles.withoutMetadata(clean)).isSameAs(clean);
    }

    private static byte[] solidUastcBlock() {
        byte[] block = new byte[16];
        little(block).putLong(0x17 | 0xff336699L << 5);
        return block;
    }

    private static byte[] ktx(ByteOrder order, char rows) {
        byte[] file = Samples.ktx(0x83f1, BLOCKS, order, rows);
        ByteBuffer.wrap(file).order(order).putInt(60, 28 + 16);
        return inserted(
                file,
                64,
                ByteBuffer.allocate(16)
                        .order(order)
                        .putInt(11)
                        .put(bytes("a\0" + SECRET))
                        .array());
    }

    private static byte[] ktx2(int scheme) {
        byte[] file = Samples.ktx2(133, BLOCKS, scheme);
        byte[] pairs = little(new byte[40])
                .putInt(18)
                .put(bytes("KTXorientation\0ru\0\0\0"))
                .putInt(11)
                .put(bytes("a\0" + SECRET))
                .array();
        little(file).putInt(56, file.length).putInt(60, pairs.length);
        return join(file, List.of(pairs));
    }

    private static byte[] exif(String identifier, int orientation) {
        byte[] tiff =
                HexFormat.of().parseHex("4d4d002a0000000800010112000300000001%04x000000000000".formatted(orientation));
        return join(bytes(identifier), List.of(tiff, bytes(SECRET)));
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        return inserted(
                jpeg,
                20,
                ByteBuffer.allocate(4 + data.length)
                        .putShort((short) (0xff00 | marker))
                        .putShort((short) (2 + data.length))
                        .put(data)
                        .array());
    }

    private static byte[] withChunk(byte[] png, String type, byte[] data) {
        byte[] body = join(bytes(type), List.of(data));
        CRC32 crc = new CRC32();
        crc.update(body);
        return inserted(
                png,
                33,
                ByteBuffer.allocate(8 + body.length)
                        .putInt(data.length)
                        .put(body)
                        .putInt((int) crc.getValue())
                        .array());
    }

    private static byte[] inserted(byte[] file, int at, byte[] part) {
        return join(Arrays.copyOf(file, at), List.of(part, Arrays.copyOfRange(file, at, file.length)));
    }

    private static byte[] overwritten(byte[] file, int at) {
        ByteBuffer.wrap(file).put(at, bytes(SECRET));
        return file;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static String text(byte[] file) {
        return new String(file, ISO_8859_1);
    }
}
