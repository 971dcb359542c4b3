package proofplay.view.art;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;

/** The pictures that a canvas can draw in place of a game's own. A look asks for each, and draws its own if there is none. */
public final class Art {
    public static final Art NONE = new Art(0, Map.of());
    /** The tint that changes nothing. */
    public static final int AS_IS = 0xffffffff;

    public static final int MOST_SPRITES = 256;
    public static final int LONGEST_NAME = 100;

    private static final Patch BACKGROUND = new Patch("background", 0, 0, 1, 1, false);
    private static final int LARGEST = 1 << 16;
    private static final float SLIMMEST_PANORAMA = 0.25f;

    /** 0 if there is no background. */
    private final float backgroundAspect;

    private final Map<String, Sprite> sprites;

    private Art(float backgroundAspect, Map<String, Sprite> sprites) {
        this.backgroundAspect = backgroundAspect;
        this.sprites = sprites;
    }

    /** For a canvas that holds the image {@code background}, of this size at any scale. */
    public Art withBackground(int width, int height) {
        return new Art((float) width / height, sprites);
    }

    /** For a canvas that holds the image {@code sprites}. The tree is that scale's atlas, as the API gives it. */
    public Art withAtlas(@Nullable Object tree) {
        Value atlas = Value.root(tree);
        float across = atlas.get("width").integer(1, LARGEST);
        float down = atlas.get("height").integer(1, LARGEST);
        Map<String, Sprite> found = new HashMap<>();
        atlas.get("frames")
                .entries(MOST_SPRITES, LONGEST_NAME)
                .forEach((name, frame) -> found.put(name, read(frame, across, down)));
        atlas.stopOnFlaws();
        return new Art(backgroundAspect, found);
    }

    private static Sprite read(Value frame, float across, float down) {
        int x = frame.get("x").integer(0, LARGEST);
        int y = frame.get("y").integer(0, LARGEST);
        int width = frame.get("width").integer(1, LARGEST);
        int height = frame.get("height").integer(1, LARGEST);
        boolean rotated = frame.get("rotated").flag();
        float fullWidth = frame.get("fullWidth").integer(1, LARGEST);
        float fullHeight = frame.get("fullHeight").integer(1, LARGEST);
        // Half a pixel in from each edge, or filtering would blend in the neighbours and show seams between tiles.
        Patch patch = new Patch(
                "sprites",
                (x + 0.5f) / across,
                (y + 0.5f) / down,
                (x + (rotated ? height : width) - 0.5f) / across,
                (y + (rotated ? width : height) - 0.5f) / down,
                rotated);
        return new Sprite(
                patch,
                frame.get("left").integer(0, LARGEST) / fullWidth,
                frame.get("top").integer(0, LARGEST) / fullHeight,
                width / fullWidth,
                height / fullHeight,
                fullWidth / fullHeight);
    }

    /** The first of these that the atlas has. */
    public Optional<Sprite> sprite(String... names) {
        for (String name : names) {
            if (sprites.containsKey(name)) {
                return Optional.of(sprites.get(name));
            }
        }
        return Optional.empty();
    }

    public boolean hasBackground() {
        return backgroundAspect > 0;
    }

    /** Covers the canvas with the background, centred and cropped. */
    public void cover(Canvas canvas, int tint) {
        float width = Math.max(canvas.width(), canvas.height() * backgroundAspect);
        float height = width / backgroundAspect;
        canvas.image(BACKGROUND, (canvas.width() - width) / 2, (canvas.height() - height) / 2, width, height, tint);
    }

    /** Fills the canvas's size from {@code x}, {@code y} with the background, repeated sideways and moved left by {@code shift}. */
    public void panorama(Canvas canvas, float x, float y, float shift, int tint) {
        float width = Math.max(1, canvas.height() * Math.max(SLIMMEST_PANORAMA, backgroundAspect));
        float start = width * (float) Math.floor(shift / width) - shift;
        for (int copy = 0; start + copy * width < canvas.width(); copy++) {
            canvas.image(BACKGROUND, x + start + copy * width, y, width, canvas.height(), tint);
        }
    }
}
