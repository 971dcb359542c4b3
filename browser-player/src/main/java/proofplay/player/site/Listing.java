package proofplay.player.site;

import static proofplay.view.Texts.tr;

import java.util.Map;
import java.util.function.Consumer;
import proofplay.rules.Level;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.view.menu.Byline;

/**
 * One version of a level on the site.
 *
 * @param author the member who published it
 * @param originalAuthor whoever its file names as having made it, or empty
 * @param par empty if there is none
 * @param file the level as JSON
 * @param rules the hash of an outside game's package; empty for a built-in game
 */
public record Listing(
        String id,
        int version,
        String game,
        String title,
        String author,
        String originalAuthor,
        Map<String, Long> par,
        String file,
        String rules) {
    /** From a level's summary, or from what {@link #toTree} gave. Par is known for the newest version only. */
    static Listing of(Json summary, int version, String file, String rules) {
        return new Listing(
                summary.get("id").text(),
                version,
                summary.get("game").text(),
                summary.get("title").text(),
                summary.get("author").text(),
                summary.get("originalAuthor").text(),
                version == summary.get("version").number()
                        ? summary.get("par").get("metrics").numbers()
                        : Map.of(),
                file,
                rules);
    }

    /** The version's route, under any of the site's doors. */
    public String route() {
        return "levels/" + id + "/versions/" + version;
    }

    /** Gives its level, once the rules are at hand, or else why it cannot be read. */
    public void read(Consumer<Level> then, Consumer<String> failed) {
        Packages.load(
                rules,
                games -> {
                    try {
                        then.accept(games.readLevel(Json.parse(file).tree()));
                    } catch (InvalidTreeException e) {
                        failed.accept(e.flaws().get(0).message());
                    }
                },
                (status, why) -> failed.accept(why));
    }

    /** The titles of the site's own levels are translated. Members' words never are. */
    public String shownTitle() {
        return author.equals("proofplay") ? tr(title) : title;
    }

    /** Its game and who made it, in the player's language. */
    public String byline(Level level) {
        return new Byline(author, originalAuthor).withGame(level.game().name());
    }

    public String page() {
        return "/levels/" + id;
    }

    Map<String, Object> toTree() {
        return Map.of(
                "id",
                id,
                "version",
                version,
                "game",
                game,
                "title",
                title,
                "author",
                author,
                "originalAuthor",
                originalAuthor,
                "par",
                Map.of("metrics", par),
                "file",
                file,
                "rules",
                rules);
    }
}
