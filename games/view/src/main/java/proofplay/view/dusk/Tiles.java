package proofplay.view.dusk;

import java.util.List;
import java.util.stream.Stream;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Piece;
import proofplay.view.art.Sprite;

/** Draws a platform as a row of the art's sprites, named for its kind, with others for its ends if the art has them. */
final class Tiles {
    private static final float GROUND = 48;
    private static final float SLAB = 24;
    private static final float NARROWEST = 8;

    private Tiles() {}

    static List<String> names() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of(kind.word(), kind.word() + "-left", kind.word() + "-right"))
                .toList();
    }

    /** Says whether the art has this kind of platform. Whole tiles are stretched a little to fill its width. */
    static boolean lay(Camera camera, Piece piece, int tint) {
        String name = piece.kind().word();
        Sprite middle = camera.art().sprite(name).orElse(null);
        if (middle == null) {
            return false;
        }
        float height = piece.kind() == Kind.PLAIN ? GROUND : SLAB;
        int count = Math.max(1, Math.round(piece.width() / Math.max(NARROWEST, height * middle.aspect())));
        float width = piece.width() / (float) count;
        int first = Math.max(0, (int) ((camera.left() - piece.x()) / width));
        for (int tile = first; tile < count && piece.x() + tile * width < camera.right(); tile++) {
            String end = count == 1 ? "" : tile == 0 ? "-left" : tile == count - 1 ? "-right" : "";
            camera.art()
                    .sprite(name + end)
                    .orElse(middle)
                    .draw(camera, piece.x() + tile * width, piece.y(), width, height, tint);
        }
        return true;
    }
}
