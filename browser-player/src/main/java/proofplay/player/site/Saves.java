package proofplay.player.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.view.menu.Hints;
import proofplay.view.saves.BoardKey;
import proofplay.view.saves.HintMarks;
import proofplay.view.saves.MemberStore;

/** What this browser keeps of one board for each of its players: a half-solved position, and whether they have had a hint. */
public final class Saves {
    private static final int MOST_POSITIONS = 500;
    private static final Store STORED = Store.evictingLevels("position");
    private static final MemberStore POSITIONS = new MemberStore(STORED, MOST_POSITIONS, System::currentTimeMillis);
    private static final HintMarks HINTS = new HintMarks(Store.evictingLevels("hint"));

    private final Listing listing;
    private final Level level;
    private final String board;

    public Saves(Listing listing, Level level) {
        this.listing = listing;
        this.level = level;
        board = BoardKey.of(level);
    }

    /** Opens a board's saves, once a position that release 0.2.0 stored for its level has been converted. */
    public static void open(Listing listing, Level level, Consumer<Saves> then) {
        Saves saves = new Saves(listing, level);
        Runnable done = () -> then.accept(saves);
        Store store = STORED.get(listing.id()).isEmpty() ? Store.forThisTab("position") : STORED;
        int version = (int) Json.parse(store.get(listing.id())).get("version").number();
        if (version == 0) {
            done.run();
        } else if (version == listing.version()) {
            saves.convert(store);
            done.run();
        } else {
            // That release stored a version's number, so only that version's file can tell its board.
            new Library(false, why -> done.run())
                    .level(
                            listing.id(),
                            version,
                            earlier -> earlier.read(
                                    its -> {
                                        new Saves(earlier, its).convert(store);
                                        done.run();
                                    },
                                    why -> done.run()));
        }
    }

    static void claim(String member) {
        POSITIONS.claim(member);
        HINTS.claim(member);
    }

    public Listing listing() {
        return listing;
    }

    public Level level() {
        return level;
    }

    /** That of whoever is signed in when it is used. */
    public Hints.Mark hintMark() {
        return HINTS.on(board, Member::lastName);
    }

    List<String> hintedMembers() {
        return HINTS.members(board);
    }

    /** Empty if there is none, or it cannot be read. */
    public Optional<Solution> position(String member) {
        try {
            return POSITIONS
                    .get(member, positionKey())
                    .map(text ->
                            Games.readSolution(level.game(), Json.parse(text).tree()));
        } catch (InvalidTreeException damaged) {
            return Optional.empty();
        }
    }

    public void keepPosition(String member, Solution position) {
        POSITIONS.put(member, positionKey(), Json.write(Games.toTree(position)));
    }

    public void forgetPosition(String member) {
        POSITIONS.remove(member, positionKey());
    }

    /** It begins with the level's id, by which a level's page knows that there is a game to go on with. */
    private String positionKey() {
        return listing.id() + "." + board;
    }

    /** Such a position names no member, so it counts as a visitor's. */
    private void convert(Store store) {
        Json earlier = Json.parse(store.get(listing.id()));
        if (earlier.get("hinted").text().equals("true")) {
            HINTS.on(board, () -> "").set();
        }
        if (POSITIONS.put("", positionKey(), Json.write(earlier.get("position").tree()))) {
            store.remove(listing.id());
        }
    }
}
