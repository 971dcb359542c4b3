package proofplay.player.site;

import java.util.Map;
import java.util.Optional;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.rules.tree.InvalidTreeException;

/** Half-solved puzzles. One is kept for as long as its level is on the shelf; for any other level, while the tab is open. */
public final class Positions {
    private static final Store SHELVED = new Store("position");
    private static final Store IN_THIS_TAB = Store.forThisTab("position");

    /** {@code hinted} says whether hints led there. */
    public record Kept(Solution position, boolean hinted) {}

    private Positions() {}

    public static void keep(Listing listing, Kept kept) {
        forget(listing.id());
        Store store = Shelf.holds(listing.id()) ? SHELVED : IN_THIS_TAB;
        store.put(
                listing.id(),
                Json.write(Map.of(
                        "version",
                        listing.version(),
                        "hinted",
                        kept.hinted(),
                        "position",
                        Games.toTree(kept.position()))));
    }

    /** Empty if it was for another version, or cannot be read. */
    public static Optional<Kept> find(Listing listing, Game game) {
        String shelved = SHELVED.get(listing.id());
        Json kept = Json.parse(shelved.isEmpty() ? IN_THIS_TAB.get(listing.id()) : shelved);
        try {
            return kept.get("version").number() == listing.version()
                    ? Optional.of(new Kept(
                            Games.readSolution(game, kept.get("position").tree()),
                            kept.get("hinted").text().equals("true")))
                    : Optional.empty();
        } catch (InvalidTreeException damaged) {
            return Optional.empty();
        }
    }

    public static void forget(String level) {
        SHELVED.remove(level);
        IN_THIS_TAB.remove(level);
    }

    static void dropWithLevel(String level) {
        SHELVED.remove(level);
    }
}
