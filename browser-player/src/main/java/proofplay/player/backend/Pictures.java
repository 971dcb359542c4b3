package proofplay.player.backend;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.canvas.CanvasImageSource;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import proofplay.view.art.Patch;

/** A level's images. A canvas element cannot tint as it draws, so each patch is cut out and tinted once. */
public final class Pictures {
    private static final int MOST_CUT_PIXELS = 16 << 20;

    /** The low bits of each channel are left out, so that a gliding tint makes few cuts. */
    private static final int COARSE = 0xff070707;

    /** A decoded image. */
    public interface Bitmap extends CanvasImageSource {
        @JSProperty
        int getWidth();

        @JSProperty
        int getHeight();
    }

    /** Takes null for an image that could not be had. */
    @JSFunctor
    public interface Loaded extends JSObject {
        void accept(@Nullable Bitmap bitmap);
    }

    private record Cut(Patch patch, int tint) {}

    private final Map<String, Bitmap> images = new HashMap<>();
    private final Map<Cut, HTMLCanvasElement> cuts = new HashMap<>();
    private int cutPixels;

    @JSBody(
            params = {"url", "cookies", "then"},
            script = """
            fetch(url, {credentials: cookies ? 'same-origin' : 'omit'})
                .then(function(answer) { return answer.blob(); })
                .then(function(blob) { return createImageBitmap(blob); })
                .then(then, function() { then(null); });""")
    public static native void load(String url, boolean cookies, Loaded then);

    public void put(String name, Bitmap image) {
        images.put(name, image);
    }

    /** Fills the unit square with a patch as its image holds it. The tint's opacity is left to the caller. */
    void draw(CanvasRenderingContext2D pen, Patch patch, int tint) {
        Bitmap image = images.get(patch.image());
        if (image == null) {
            return;
        }
        if ((tint | COARSE) == -1) {
            copy(pen, image, patch);
            return;
        }
        if (cutPixels > MOST_CUT_PIXELS) {
            cuts.clear();
            cutPixels = 0;
        }
        pen.drawImage(cuts.computeIfAbsent(new Cut(patch, tint | COARSE), cut -> tinted(image, cut)), 0, 0, 1, 1);
    }

    private HTMLCanvasElement tinted(Bitmap image, Cut cut) {
        Patch patch = cut.patch();
        HTMLCanvasElement piece = (HTMLCanvasElement) Dom.box("canvas", "");
        piece.setWidth(Math.max(1, Math.round((patch.right() - patch.left()) * image.getWidth())));
        piece.setHeight(Math.max(1, Math.round((patch.bottom() - patch.top()) * image.getHeight())));
        cutPixels += piece.getWidth() * piece.getHeight();
        CanvasRenderingContext2D pen = (CanvasRenderingContext2D) piece.getContext("2d");
        pen.scale(piece.getWidth(), piece.getHeight());
        copy(pen, image, patch);
        pen.setGlobalCompositeOperation("multiply");
        pen.setFillStyle("#" + Integer.toHexString(cut.tint()).substring(2));
        pen.fillRect(0, 0, 1, 1);
        pen.setGlobalCompositeOperation("destination-in");
        copy(pen, image, patch);
        return piece;
    }

    private static void copy(CanvasRenderingContext2D pen, Bitmap image, Patch patch) {
        pen.drawImage(
                image,
                patch.left() * image.getWidth(),
                patch.top() * image.getHeight(),
                (patch.right() - patch.left()) * image.getWidth(),
                (patch.bottom() - patch.top()) * image.getHeight(),
                0,
                0,
                1,
                1);
    }
}
