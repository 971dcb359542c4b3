package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.Artwork;
import proofplay.api.wire.art.ArtPack;
import proofplay.art.Encoding;
import proofplay.art.pack.CheckedPack;
import proofplay.art.pack.Display;
import proofplay.art.pack.LoadedArt;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.art.starter.StarterArt;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.backend.GpuArt;
import proofplay.client.store.ArtCache;
import proofplay.client.store.Site;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.wasm.GamePackage;

/** Loads a level's art on worker threads. Until it has come, or if it cannot, the game plays in its own look. */
final class LevelArt {
    private static final float BAR = 220;
    private static final float HIDDEN = -1;

    private final Shell shell;
    private final GpuArt gpu = new GpuArt();
    /** Hidden until there is known to be art, and again once it has come. */
    private volatile float progress = HIDDEN;

    private final List<Runnable> awaiting = new ArrayList<>();
    private boolean arrived;
    private boolean open = true;

    /** Without a source, or if that has no art, an outside game shows its package's. */
    LevelArt(Shell shell, Game game, @Nullable Source source) {
        this.shell = shell;
        Display display = GpuArt.display(shell.ui.canvas().scale());
        Site site = shell.site();
        work(
                () -> {
                    LoadedArt own = source == null ? LoadedArt.NONE : load(source, site, display);
                    byte[] zip = own.images().isEmpty()
                            ? shell.packageOf(game).flatMap(GamePackage::art).orElse(null)
                            : null;
                    return zip == null ? own : load(PackCheck.of(PackFiles.unzip(zip)), display);
                },
                loaded -> {
                    loaded.images().forEach(this::upload);
                    loaded.problems().forEach(this::complain);
                    arrived = true;
                    awaiting.forEach(Runnable::run);
                    awaiting.clear();
                });
    }

    private LoadedArt load(Source source, Site site, Display display) throws IOException {
        return switch (source) {
            case Source.Online online -> {
                Artwork artwork =
                        site.api().art(online.download().id(), online.download().version());
                ArtCache cache = site.art();
                yield load(
                        cache.pack(artwork, online.download()),
                        display,
                        (variant, bytes) -> cache.file(artwork, variant, bytes));
            }
            case Source.File file -> beside(file.file(), display);
            case Source.Starter starter
            when !(starter.level().game() instanceof OutsideGame)
                    && starter.level().info().tags().contains(ArtPack.STARTER_TAG) -> {
                progress = 0;
                yield new StarterArt(starter.level().game().id())
                        .paint(display.wantedScale(), part -> progress = (float) part);
            }
            default -> LoadedArt.NONE;
        };
    }

    private LoadedArt beside(Path level, Display display) throws IOException {
        Optional<Path> found = PackFiles.beside(level);
        if (found.isEmpty()) {
            return LoadedArt.NONE;
        }
        progress = 0;
        return load(PackCheck.of(PackFiles.read(found.get())), display);
    }

    private LoadedArt load(CheckedPack checked, Display display) {
        return load(checked.pack(), display, (variant, bytes) -> checked.content(variant));
    }

    private LoadedArt load(ArtPack pack, Display display, LoadedArt.Source files) {
        progress = pack.images().isEmpty() ? HIDDEN : 0;
        return LoadedArt.load(
                pack, display, files, job -> Thread.ofPlatform().daemon().start(job), part -> progress = (float) part);
    }

    /** A driver may refuse a format that it lists, and then gets the image decoded. */
    private void upload(LoadedArt.Image image) {
        if (gpu.add(image)) {
            if (shell.debug) {
                System.err.println("Art: " + image.file() + " is on the GPU " + gpu.describe(image.name()));
            }
        } else if (image.blocks().encoding() == Encoding.RGBA) {
            complain(tr("The graphics card refused {0}.", image.file()));
        } else {
            work(
                    () -> new LoadedArt.Image(
                            image.name(), image.file(), image.blocks().forGpu(Set.of()), image.atlas()),
                    this::upload);
        }
    }

    private <T> void work(Callable<T> job, Consumer<T> done) {
        shell.profile
                .jobs()
                .run(
                        () -> open,
                        job,
                        result -> {
                            progress = HIDDEN;
                            done.accept(result);
                        },
                        failure -> {
                            progress = HIDDEN;
                            complain(String.valueOf(failure.getMessage()));
                        });
    }

    private void complain(String problem) {
        String notice = tr("Some art could not be shown, so the usual look stands in. {0}", problem);
        shell.ui.toast(notice);
        if (shell.debug) {
            System.err.println("Art: " + notice);
        }
    }

    void whenLoaded(Runnable action) {
        if (arrived) {
            action.run();
        } else {
            awaiting.add(action);
        }
    }

    /** Lets a painter draw with the art. */
    void dress(GdxCanvas canvas, Consumer<Canvas> painter) {
        canvas.dress(gpu);
        painter.accept(canvas);
        canvas.dress(null);
    }

    /** The same, with the progress bar over it. */
    void paint(GdxCanvas canvas, Consumer<Canvas> painter) {
        dress(canvas, painter);
        float part = progress;
        if (part != HIDDEN) {
            float left = (canvas.width() - BAR) / 2;
            float top = canvas.height() - 110;
            canvas.rect(left - 14, top, BAR + 28, 46, 12, Palette.fade(Palette.NIGHT, 0.85f));
            canvas.text(tr("Loading the art…"), canvas.width() / 2, top + 15, 13, Canvas.Align.CENTER, Palette.TEXT);
            canvas.rect(left, top + 30, BAR, 6, 3, Palette.RAISED);
            canvas.rect(left, top + 30, 6 + (BAR - 6) * part, 6, 3, Palette.CYAN);
        }
    }

    void close() {
        open = false;
        gpu.dispose();
    }
}
