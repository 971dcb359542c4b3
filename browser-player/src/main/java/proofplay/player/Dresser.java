package proofplay.player;

import static proofplay.view.Texts.tr;

import java.util.Comparator;
import org.teavm.jso.browser.Window;
import proofplay.player.backend.Pictures;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Http;
import proofplay.player.site.Json;
import proofplay.view.art.Art;

/** Fetches a level's own art. Play begins in the game's look, and each image takes its place as it arrives. */
final class Dresser {
    private static final double DENSE = 1.25;

    private final Surface surface;
    private final WebCanvas canvas;
    private final Http door;
    private final String route;

    /** {@code version} is the route of a level's version. */
    Dresser(Surface surface, String version) {
        this.surface = surface;
        canvas = surface.canvas;
        door = surface.place == Place.EMBEDDED ? Http.PUBLIC : Http.MEMBER;
        route = version + "/art";
    }

    void dress() {
        door.get(route, answer -> {
            Json pack = answer.json();
            pack.get("images").items().forEach(image -> fetch(pack, image));
        });
    }

    private void fetch(Json pack, Json image) {
        int wanted = Window.current().getDevicePixelRatio() > DENSE ? 2 : 1;
        Json variant = image.get("variants").items().stream()
                .filter(each -> each.get("container").text().equals("png"))
                .min(Comparator.comparing(each -> Math.abs(each.get("scale").number() - wanted)))
                .orElse(new Json(null));
        String name = image.get("name").text();
        Pictures.load(door.url(route + "/files/" + variant.get("sha256").text()), door != Http.PUBLIC, bitmap -> {
            if (bitmap == null) {
                surface.toast(tr("Some of this level's art could not be loaded, so the game's own is shown."));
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
            surface.repaint();
        });
    }
}
