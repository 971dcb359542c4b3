package proofplay.player;

import static proofplay.view.Texts.tr;

import java.util.Comparator;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import proofplay.player.backend.Pictures;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Http;
import proofplay.player.site.Json;
import proofplay.player.site.Packages;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.art.Art;

/** Fetches a level's own art. Play begins in the game's look, and each image takes its place as it arrives. */
final class Dresser {
    private static final double DENSE = 1.25;

    private final WebCanvas canvas;
    private final Http door;
    private final Runnable repaint;
    private final Consumer<String> failed;

    Dresser(Surface surface) {
        this(
                surface.canvas,
                surface.place == Place.EMBEDDED ? Http.PUBLIC : Http.MEMBER,
                surface::repaint,
                surface::toast);
    }

    private Dresser(WebCanvas canvas, Http door, Runnable repaint, Consumer<String> failed) {
        this.canvas = canvas;
        this.door = door;
        this.repaint = repaint;
        this.failed = failed;
    }

    /** Paints a still picture at once, and again with the art of its game's package. */
    static void paint(WebCanvas canvas, Game game, Runnable painter) {
        canvas.fit();
        painter.run();
        new Dresser(canvas, Http.PUBLIC, painter, why -> {}).dress(game);
    }

    /** {@code version} is the route of a level's version. One with no art gets its game's. */
    void dress(String version, Game game) {
        dress(door, version + "/art", () -> dress(game));
    }

    /** With the art of an outside game's package, if that has any. */
    void dress(Game game) {
        if (game instanceof OutsideGame outside) {
            dress(Http.PUBLIC, Packages.route(outside.hash()) + "/art", () -> {});
        }
    }

    private void dress(Http from, String route, Runnable otherwise) {
        from.get(route, answer -> {
            Json pack = answer.json();
            pack.get("images").items().forEach(image -> fetch(from, route, pack, image));
            if (pack.get("images").items().isEmpty()) {
                otherwise.run();
            }
        });
    }

    private void fetch(Http from, String route, Json pack, Json image) {
        int wanted = Window.current().getDevicePixelRatio() > DENSE ? 2 : 1;
        Json variant = image.get("variants").items().stream()
                .filter(each -> each.get("container").text().equals("png"))
                .min(Comparator.comparing(each -> Math.abs(each.get("scale").number() - wanted)))
                .orElse(new Json(null));
        String name = image.get("name").text();
        Pictures.load(from.url(route + "/files/" + variant.get("sha256").text()), from != Http.PUBLIC, bitmap -> {
            if (bitmap == null) {
                failed.accept(tr("Some of this level's art could not be loaded, so the game's own is shown."));
                return;
            }
            Art art = canvas.art();
            if (name.equals("background")) {
                art = art.withBackground(bitmap.getWidth(), bitmap.getHeight());
            } else {
                for (Json atlas : pack.get("atlases").items()) {
                    if (atlas.get("scale").number() == variant.get("scale").number()) {
                        art = art.withAtlas(atlas.tree());
                    }
                }
            }
            canvas.dress(art, name, bitmap);
            repaint.run();
        });
    }
}
