package proofplay.player.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.view.Delivery;

/** Wins on their way to the server. Each is stored before it is sent, and {@link Delivery} says for how long. */
public final class Outbox {
    private static final int MOST_WINS = 200;
    private static final int POLL_MILLIS = 300;
    private static final int MOST_POLLS = 40;
    private static final Store WINS = new Store("win");

    /** The keys of the wins that the server has set back. They go last, and one gives way if a new win has no room. */
    private static final Store SET_BACK = new Store("set-back");

    /** What became of a win. */
    public sealed interface Fate {}

    /** The server replayed it. {@code rank} is the player's best; it is 0 if they have none. */
    public record Accepted(long rank, long players) implements Fate {}

    /** The server has it, and has not judged it yet. */
    public record Queued() implements Fate {}

    public record Refused(String why) implements Fate {}

    /** Not sent. Unless it is {@code kept}, the browser had no room for it. */
    public record Held(boolean needsSignIn, boolean kept, String why) implements Fate {}

    /** {@code owner} is empty for a visitor's win, which goes to whoever signs in next. The site's pages show its {@code medal}, which may be empty. */
    private record Win(String route, String title, String owner, boolean hinted, String solution, String medal) {
        static Win parse(String text) {
            Json win = Json.parse(text);
            return new Win(
                    win.get("route").text(),
                    win.get("title").text(),
                    win.get("owner").text(),
                    win.get("hinted").text().equals("true"),
                    win.get("solution").text(),
                    win.get("medal").text());
        }

        String write() {
            return Json.write(Map.of(
                    "route",
                    route,
                    "title",
                    title,
                    "owner",
                    owner,
                    "hinted",
                    hinted,
                    "solution",
                    solution,
                    "medal",
                    medal));
        }
    }

    private Outbox() {}

    public static void submit(Listing listing, Solution solution, boolean hinted, String medal, Consumer<Fate> then) {
        Win win = new Win(
                listing.route(), listing.title(), Member.lastName(), hinted, Json.write(Games.toTree(solution)), medal);
        String key = listing.id() + "." + win.write().hashCode();
        boolean kept = keep(key, win);
        post(key, win, answer -> {
            if (answer.isOk()) {
                await(listing, answer, 0, then);
            } else if (Delivery.of(answer.status()) == Delivery.REFUSED) {
                then.accept(new Refused(answer.problem()));
            } else {
                if (answer.status() == 401 && kept) {
                    // They have signed out since the server last named them.
                    keep(key, new Win(win.route(), win.title(), "", hinted, win.solution(), medal));
                }
                then.accept(new Held(answer.status() == 401, kept, answer.problem()));
            }
        });
    }

    /** The ids of the levels whose wins wait here, and are a visitor's or the present member's. */
    public static List<String> levels() {
        return WINS.keys().stream()
                .filter(key -> List.of("", Member.lastName())
                        .contains(Win.parse(WINS.get(key)).owner()))
                .map(key -> key.substring(0, Math.max(0, key.indexOf('.'))))
                .distinct()
                .toList();
    }

    /** Sends the stored wins of whoever is signed in, one by one, and says in a sentence or two what came of them. */
    public static void deliver(Consumer<String> tell) {
        if (!WINS.keys().isEmpty()) {
            Member.ask(presence -> {
                if (presence == Member.Presence.SIGNED_IN) {
                    List<String> keys = new ArrayList<>(WINS.keys());
                    keys.sort(Comparator.comparing(key -> SET_BACK.get(key)));
                    deliver(keys, new ArrayList<>(), "", tell);
                }
            });
        }
    }

    private static void deliver(List<String> keys, List<String> sent, String refusal, Consumer<String> tell) {
        while (!keys.isEmpty()) {
            String key = keys.remove(0);
            Win win = Win.parse(WINS.get(key));
            if (win.route().isEmpty()) {
                remove(key);
            } else if (win.owner().isEmpty() || win.owner().equals(Member.lastName())) {
                post(key, win, answer -> {
                    Delivery outcome = Delivery.of(answer.status());
                    if (outcome == Delivery.TAKEN) {
                        sent.add(win.title());
                    } else if (outcome == Delivery.WAIT) {
                        keys.clear();
                    }
                    String refused = " Your win on “" + win.title() + "” was refused. " + answer.problem();
                    deliver(keys, sent, outcome == Delivery.REFUSED ? refused : refusal, tell);
                });
                return;
            }
        }
        String done = sent.size() == 1
                ? "Your win on “" + sent.get(0) + "” was submitted."
                : sent.isEmpty() ? "" : "Your " + sent.size() + " kept wins were submitted.";
        if (!(done + refusal).isEmpty()) {
            tell.accept(done + refusal);
        }
    }

    private static boolean keep(String key, Win win) {
        if (WINS.keys().size() >= MOST_WINS && WINS.get(key).isEmpty()) {
            if (SET_BACK.keys().isEmpty()) {
                return false;
            }
            remove(SET_BACK.keys().get(0));
        }
        while (!WINS.put(key, win.write())) {
            if (!Shelf.makeRoom()) {
                return false;
            }
        }
        return true;
    }

    private static void post(String key, Win win, Consumer<Http.Answer> then) {
        Http.PLAYER.post(win.route() + "/runs?hinted=" + win.hinted(), win.solution(), answer -> {
            Delivery outcome = Delivery.of(answer.status());
            if (outcome == Delivery.TAKEN || outcome == Delivery.REFUSED) {
                remove(key);
            } else if (outcome == Delivery.SET_BACK && !WINS.get(key).isEmpty()) {
                SET_BACK.put(key, "yes");
            }
            then.accept(answer);
        });
    }

    private static void remove(String key) {
        WINS.remove(key);
        SET_BACK.remove(key);
    }

    private static void await(Listing listing, Http.Answer answer, int polls, Consumer<Fate> then) {
        Json run = answer.json();
        String status = answer.isOk() ? run.get("status").text() : "";
        if (status.equals("accepted")) {
            Http.MEMBER.get(listing.route() + "/standings", standings -> {
                Json table = standings.json();
                then.accept(new Accepted(
                        table.get("mine").get("rank").number(),
                        table.get("players").number()));
            });
        } else if (status.equals("rejected")) {
            then.accept(new Refused(run.get("message").text()));
        } else if (!answer.isOk() || polls == MOST_POLLS) {
            then.accept(new Queued());
        } else {
            Window.setTimeout(
                    () -> Http.MEMBER.get(
                            "runs/" + run.get("id").text(), next -> await(listing, next, polls + 1, then)),
                    POLL_MILLIS);
        }
    }
}
