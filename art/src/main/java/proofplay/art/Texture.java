package proofplay.art;

import java.util.Set;

/** An image with its mip levels, top row first and with straight alpha. Any thread may decode it. */
public sealed interface Texture permits Blocks, Universal {
    /** A side of a mip level. */
    static int side(int top, int level) {
        return Math.max(1, top >> level);
    }

    int width();

    int height();

    int levelCount();

    /** An {@link Encoding#word}, or {@link Universal#WORD}. */
    String format();

    /** Every level in an encoding of one of these families if that can be, and as RGBA otherwise. */
    Blocks forGpu(Set<Family> families);

    /** One mip level; 0 is the largest. */
    Pixels decode(int level);
}
