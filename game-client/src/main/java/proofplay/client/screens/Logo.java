package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.Accent;
import proofplay.api.wire.site.SiteInfo;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.store.KnownIdentity;
import proofplay.client.ui.Item;
import proofplay.client.ui.Ui;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Path;

/** The name beside a tick of three linked nodes, along which a spark runs. */
final class Logo extends Item {
    private static final float[] TICK = {0, 0, 26, 28, 72, -30};
    private static final int[] COLORS = {Palette.ROSE, Palette.CYAN, Palette.AMBER};

    private final SiteInfo site;
    private final @Nullable Texture own;

    Logo(KnownIdentity identity) {
        site = identity.info();
        own = identity.logo().flatMap(Logo::texture).orElse(null);
        Path path = Path.through(TICK[0], TICK[1], TICK[2], TICK[3], TICK[4], TICK[5])
                .absolute();
        node.run(Actions.forever(Actions.sequence(
                Actions.fadeIn(0.2),
                Actions.followAtSpeed(path, 110),
                Actions.fadeOut(0.6),
                Actions.moveTo(0, 0, 0),
                Actions.waitFor(1.2))));
    }

    @Override
    public float getPrefHeight() {
        return 130;
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        float size = Math.min(60, 60 * 900 / canvas.textWidth(site.name(), 60));
        float x = box().centerX() - (canvas.textWidth(site.name(), size) + 104) / 2;
        float y = box().y() + 48;
        if (own == null) {
            tick(canvas, ui, x, y);
        } else {
            canvas.image(own, x, y - 44, 88, 88);
        }
        canvas.text(
                site.name(),
                x + 104,
                y - 2,
                size,
                Canvas.Align.LEFT,
                Accent.isWellFormed(site.accent())
                        ? 0xff000000 | Accent.on(Palette.PANEL, site.accent())
                        : Palette.TEXT);
        canvas.text(
                site.tagline().isEmpty()
                        ? tr("Every level here can be beaten.")
                        : String.join("", Lines.wrap(canvas, site.tagline(), 18, box().width(), 1)),
                box().centerX(),
                y + 66,
                18,
                Canvas.Align.CENTER,
                Palette.MUTED);
    }

    @Override
    protected void dispose() {
        if (own != null) {
            own.dispose();
        }
    }

    private void tick(GdxCanvas canvas, Ui ui, float x, float y) {
        for (int i = 0; i < COLORS.length; i++) {
            float nodeX = x + TICK[2 * i];
            float nodeY = y + TICK[2 * i + 1];
            if (i + 1 < COLORS.length) {
                canvas.line(nodeX, nodeY, x + TICK[2 * i + 2], y + TICK[2 * i + 3], 7, COLORS[i]);
            }
            canvas.glow(nodeX, nodeY, 34, Palette.fade(COLORS[i], 0.6f));
            canvas.circle(nodeX, nodeY, 11, COLORS[i]);
        }
        if (!ui.preferences().reducedMotion()) {
            canvas.glow(x + node.x(), y + node.y(), 30, Palette.fade(Palette.TEXT, node.alpha()));
        }
    }

    private static Optional<Texture> texture(byte[] png) {
        try {
            Pixmap pixels = Thumbnails.decode(png);
            Texture texture = new Texture(pixels, true);
            texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
            pixels.dispose();
            return Optional.of(texture);
        } catch (IOException | GdxRuntimeException unreadable) {
            return Optional.empty();
        }
    }
}
