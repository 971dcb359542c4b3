package proofplay.player.site;

import static proofplay.view.Texts.tr;

import java.util.Map;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.tree.InvalidTreeException;

/**
 * One version of a level on the site.
 *
 * @param par empty if there is none
 * @param file the level as JSON
 */
public record Listing(
        String id, int version, String game, String title, String author, Map<String, Long> par, String file) {
    /** From a level's summary, or from what {@link #toTree} gave. Par is known for the newest version only. */
    static Listing of(Json summary, int version, String file) {
        return new Listing(
                summary.get("id").text(),
                version,
                summary.get("game").text(),
                summary.get("title").text(),
                summary.get("author").text(),
                version == summary.get("version").number()
                        ? summary.get("par").get("metrics").numbers()
                        : Map.of(),
                file);
    }

    /** The version's route, under any of the site's doors. */
    public String route() {
        return "levels/" + id + "/versions/" + version;
    }

    /** Throws {@link InvalidTreeException} if this release cannot read it. */
    public Level level() {
        return Games.readLevel(Json.parse(file).tree());
    }

    /** The titles of the site's own levels are translated. Members' words never are. */
    public String shownTitle() {
        return author.equals("proofplay") ? tr(title) : title;
    }

    public String page() {
        return "/levels/" + id;
    }

    Map<String, Object> toTree() {
        return Map.of(
                "id", id,
                "version", version,
                "game", game,
                "title", title,
                "author", author,
                "par", Map.of("metrics", par),
                "file", file);
    }
}
