package proofplay.client;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.view.Palette;

/** The window: it shows one place at a time, and keeps slow work away from its frames. */
final class Shell extends ApplicationAdapter {
    private final ProofplayClient server;
    private final Place first;
    private final @Nullable Path screenshot;
    private @Nullable Widgets widgets;
    private int calls;
    private int settledFrames;

    Shell(ProofplayClient server, Place first, @Nullable Path screenshot) {
        this.server = server;
        this.first = first;
        this.screenshot = screenshot;
    }

    Widgets widgets() {
        return Objects.requireNonNull(widgets);
    }

    /** The server, called as whoever is signed in to it. */
    ProofplayClient api() {
        return SavedSignIns.standard().applyTo(server);
    }

    Lwjgl3WindowAdapter windowListener() {
        return new Lwjgl3WindowAdapter() {
            @Override
            public void focusLost() {
                if (widgets != null) {
                    widgets.stage().cancelTouchFocus();
                }
            }
        };
    }

    void title(String title) {
        Gdx.graphics.setTitle(title + " - Proofplay");
    }

    void go(Place place) {
        Stage stage = widgets().stage();
        stage.clear();
        Table screen = switch (place) {
            case Place.Menu menu -> Menus.main(this);
            case Place.Browser browser -> new BrowserScreen(this);
            case Place.Download download -> Menus.download(this, download);
            case Place.OnlineLevel online -> new PlayScreen(this, online);
            case Place.LocalLevel local -> new PlayScreen(this, local.file());
        };
        screen.setFillParent(true);
        stage.addActor(screen);
        stage.setKeyboardFocus(screen);
    }

    /** Does work on another thread, and gives its result or its failure to an actor that is still on screen. */
    <T> void call(Actor owner, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        calls++;
        Thread.startVirtualThread(() -> {
            try {
                T result = work.call();
                finish(owner, () -> done.accept(result));
            } catch (Exception e) {
                finish(owner, () -> failed.accept(String.valueOf(e.getMessage())));
            }
        });
    }

    private void finish(Actor owner, Runnable outcome) {
        Gdx.app.postRunnable(() -> {
            calls--;
            if (owner.getStage() != null) {
                outcome.run();
            }
        });
    }

    @Override
    public void create() {
        PolygonSpriteBatch batch = new PolygonSpriteBatch(8000);
        Stage stage = new Stage(new ScreenViewport(), batch);
        widgets = new Widgets(stage, new GdxCanvas(batch, stage));
        Gdx.input.setInputProcessor(stage);
        go(first);
    }

    @Override
    public void resize(int width, int height) {
        if (width > 0 && height > 0) {
            widgets().stage().getViewport().update(width, height, true);
        }
    }

    @Override
    public void render() {
        ScreenUtils.clear(GdxCanvas.color(Palette.NIGHT));
        widgets().stage().act();
        widgets().stage().draw();
        settledFrames = calls == 0 ? settledFrames + 1 : 0;
        if (screenshot != null && settledFrames == 5) {
            Pixmap frame = Pixmap.createFromFrameBuffer(
                    0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
            // Blending leaves the buffer's alpha partly clear, though the window shows it opaque.
            for (int alpha = 3; alpha < frame.getPixels().limit(); alpha += 4) {
                frame.getPixels().put(alpha, (byte) 0xff);
            }
            PixmapIO.writePNG(
                    Gdx.files.absolute(screenshot.toAbsolutePath().toString()),
                    frame,
                    Deflater.DEFAULT_COMPRESSION,
                    true);
            frame.dispose();
            Gdx.app.exit();
        }
    }
}
