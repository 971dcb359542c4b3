package proofplay.client.screens;

import com.badlogic.gdx.graphics.Pixmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Picture;

/** Fetches the server's pictures of levels. */
final class Thumbnails {
    private static final int PNG_MARK = 0x89504e47;
    private static final int MAX_SIDE = 4096;

    private Thumbnails() {}

    /** A picture that does not come leaves its frame empty. */
    static void load(Shell shell, Layer owner, Picture picture, String id, int version) {
        shell.profile
                .jobs()
                .run(
                        () -> true,
                        () -> decode(shell.site().api().thumbnail(id, version)),
                        pixels -> {
                            if (shell.ui.isOpen(owner)) {
                                picture.show(pixels);
                            } else {
                                pixels.dispose();
                            }
                        },
                        failure -> {});
    }

    static Pixmap decode(byte[] png) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(png);
        if (png.length < 24
                || header.getInt(0) != PNG_MARK
                || Math.max(header.getInt(16), header.getInt(20)) > MAX_SIDE) {
            throw new IOException("A thumbnail is a PNG of at most " + MAX_SIDE + " pixels a side.");
        }
        return new Pixmap(png, 0, png.length);
    }
}
