package proofplay.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import proofplay.api.client.Artwork;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.art.Pixels;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackFiles;

/** Art of one colour, by which a test can tell which file it sees. */
public final class Packs {
    public static final int RED = 0xffff0000;
    public static final int GREEN = 0xff00ff00;
    public static final int BLUE = 0xff0000ff;

    private Packs() {}

    public static byte[] png(int side, int color) {
        int[] argb = new int[side * side];
        Arrays.fill(argb, color);
        return new Pixels(side, side, argb).png();
    }

    /** DXT1, with a side that is a multiple of four. */
    public static byte[] dds(int side, int color) {
        ByteBuffer file = ByteBuffer.allocate(128 + side * side / 2).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(US_ASCII))
                .putInt(124)
                .putInt(0x1007)
                .putInt(side)
                .putInt(side);
        file.putInt(80, 4).put(84, "DXT1".getBytes(US_ASCII)).position(128);
        while (file.hasRemaining()) {
            file.putLong(Integer.compress(color, 0xf8fcf8));
        }
        return file.array();
    }

    public static byte[] zip(Map<String, byte[]> files) {
        return new PackFiles(new TreeMap<>(files)).zip();
    }

    public static ArtPack attach(Artwork artwork, Map<String, byte[]> files) {
        artwork.attach(zip(files));
        ArtStatus status = artwork.await(Samples.PATIENCE);
        assertThat(status.status()).as(status.reason()).isEqualTo(ArtStatus.State.READY);
        return status.pack();
    }

    /** A picture's colour low on its left edge, where only background shows. */
    public static int edge(byte[] picture) {
        Pixels pixels = Textures.read(picture).decode(0);
        return pixels.at(2, pixels.height() * 2 / 3);
    }
}
