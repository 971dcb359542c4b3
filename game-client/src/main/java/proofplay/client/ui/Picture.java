package proofplay.client.ui;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.input.Navigation.Box;

/** A downloaded image, or a drawing that is made once for each size. It is an empty frame until it has either. */
public final class Picture extends Item {
    private @Nullable Consumer<Canvas> painter;
    private @Nullable FrameBuffer drawing;
    private @Nullable Texture image;

    public void show(Consumer<Canvas> paint) {
        dispose();
        painter = paint;
    }

    /** Takes the pixels over. */
    public void show(Pixmap pixels) {
        dispose();
        image = new Texture(pixels, true);
        image.setFilter(Texture.TextureFilter.MipMapLinearNearest, Texture.TextureFilter.Linear);
        pixels.dispose();
    }

    @Override
    protected void prepare(Ui ui) {
        int across = Math.round(box().width() * ui.canvas().scale());
        int down = Math.round(box().height() * ui.canvas().scale());
        boolean stale = drawing == null || drawing.getWidth() != across || drawing.getHeight() != down;
        if (painter != null && stale && across > 0 && down > 0) {
            dispose();
            drawing = ui.canvas().capture(across, down, painter);
        }
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        Box box = box();
        Texture texture = drawing == null ? image : drawing.getColorBufferTexture();
        if (drawing == null) {
            canvas.rect(box.x(), box.y(), box.width(), box.height(), 0, Palette.NIGHT);
        }
        if (texture != null) {
            float scale = canvas.scale();
            canvas.image(
                    texture,
                    Math.round(box.x() * scale) / scale,
                    Math.round(box.y() * scale) / scale,
                    Math.round(box.width() * scale) / scale,
                    Math.round(box.height() * scale) / scale);
        }
    }

    @Override
    protected void dispose() {
        if (drawing != null) {
            drawing.dispose();
        }
        if (image != null) {
            image.dispose();
        }
        drawing = null;
        image = null;
    }
}
