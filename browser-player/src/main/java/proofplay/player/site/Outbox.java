package proofplay.player.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import proofplay.player.backend.Dom;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.view.Delivery;
import proofplay.view.menu.Fate;
import proofplay.view.menu.OutboxPolicy;

/** Wins on their way to the server. Each is stored before it is sent, and the {@link OutboxPolicy} says what becomes of it. */
public final class Outbox {
    private static final int MOST_WINS = 200;
    private static final int POLL_MILLIS = 300;
    private static final int MOST_POLLS = 40;
    private static final Store WINS = new Store("win");

    /** The keys of the wins that the server has set back, for the policy of the next page. */
    private static final Store SET_BACK = new Store("set-back");

    private static final List<String> NOTICES = new ArrayList<>();
    private static final OutboxPolicy POLICY = new OutboxPolicy(SET_BACK.keys(), NOTICES::add);

    /** {@code owner} is empty for a visitor's win. The site's pages show its {@code medal}, which may be empty. */
    private record Win(
            String key, String route, String title, String owner, boolean hinted, String solution, String medal) {
        static Win stored(String key) {
            Json win = Json.parse(WINS.get(key));
            return new Win(
                    key,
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

        OutboxPolicy.Item item() {
            return new OutboxPolicy.Item(key, owner, title, false);
        }
    }

    private Outbox() {}

    public static void submit(Listing listing, Solution solution, boolean hinted, String medal, Consumer<Fate> then) {
        String text = Json.write(Games.toTree(solution));
        String key = listing.id() + "." + (listing.route() + Member.lastName() + hinted + text).hashCode();
        Win win = new Win(key, listing.route(), listing.shownTitle(), Member.lastName(), hinted, text, medal);
        boolean kept = keep(win);
        post(win, (answer, delivery) -> {
            // The card says what came of it.
            NOTICES.clear();
            if (delivery == Delivery.TAKEN) {
                await(listing, answer, 0, then);
            } else if (delivery == Delivery.REFUSED) {
                then.accept(new Fate.Refused(answer.problem()));
            } else {
                Dom.askToKeepStorage();
                if (answer.status() == 401 && kept) {
                    // They have signed out since the server last named them.
                    keep(new Win(key, win.route(), win.title(), "", hinted, text, medal));
                }
                then.accept(
                        kept
                                ? new Fate.Kept(
                                        answer.status() == 401, delivery == Delivery.SET_BACK ? answer.problem() : "")
                                : new Fate.Lost());
            }
        });
    }

    /** The ids of the levels whose wins wait here, and are a visitor's or the present member's. */
    public static List<String> levels() {
        return waiting().stream()
                .filter(item -> item.belongsTo(Member.lastName()))
                .map(item -> item.key().substring(0, Math.max(0, item.key().indexOf('.'))))
                .distinct()
                .toList();
    }

    /** Sends the stored wins of whoever is signed in, one by one, and says in a sentence or two what came of them. */
    public static void deliver(Consumer<String> tell) {
        if (!WINS.keys().isEmpty()) {
            Member.ask(presence -> {
                if (presence == Member.Presence.SIGNED_IN) {
                    deliver(
                            new ArrayList<>(POLICY.due(waiting(), Member.lastName(), System.currentTimeMillis())),
                            new ArrayList<>(),
                            tell);
                }
            });
        }
    }

    private static void deliver(List<OutboxPolicy.Item> due, List<OutboxPolicy.Item> sent, Consumer<String> tell) {
        if (due.isEmpty()) {
            String words = (OutboxPolicy.report(sent) + " "
                            + (NOTICES.isEmpty() ? "" : NOTICES.get(NOTICES.size() - 1)))
                    .strip();
            NOTICES.clear();
            if (!words.isEmpty()) {
                tell.accept(words);
            }
            return;
        }
        Win win = Win.stored(due.remove(0).key());
        if (win.route().isEmpty()) {
            remove(win.key());
            deliver(due, sent, tell);
            return;
        }
        post(win, (answer, delivery) -> {
            if (delivery == Delivery.TAKEN) {
                sent.add(win.item());
            }
            deliver(delivery == Delivery.WAIT ? List.of() : due, sent, tell);
        });
    }

    private static List<OutboxPolicy.Item> waiting() {
        return WINS.keys().stream().map(key -> Win.stored(key).item()).toList();
    }

    private static boolean keep(Win win) {
        if (WINS.keys().size() >= MOST_WINS && WINS.get(win.key()).isEmpty()) {
            if (POLICY.expendable().isEmpty()) {
                return false;
            }
            remove(POLICY.expendable().get());
        }
        while (!WINS.put(win.key(), win.write())) {
            if (!Shelf.makeRoom()) {
                return false;
            }
        }
        return true;
    }

    private static void post(Win win, BiConsumer<Http.Answer, Delivery> then) {
        Http.PLAYER.post(win.route() + "/runs?hinted=" + win.hinted(), win.solution(), answer -> {
            Delivery delivery =
                    POLICY.answered(win.item(), answer.status(), answer.problem(), System.currentTimeMillis());
            if (delivery == Delivery.TAKEN || delivery == Delivery.REFUSED) {
                remove(win.key());
            } else if (delivery == Delivery.SET_BACK && !WINS.get(win.key()).isEmpty()) {
                SET_BACK.put(win.key(), "yes");
            }
            then.accept(answer, delivery);
        });
    }

    private static void remove(String key) {
        WINS.remove(key);
        SET_BACK.remove(key);
        POLICY.forget(key);
    }

    private static void await(Listing listing, Http.Answer answer, int polls, Consumer<Fate> then) {
        Json run = answer.json();
        String status = answer.isOk() ? run.get("status").text() : "";
        if (status.equals("accepted")) {
            Http.MEMBER.get(listing.route() + "/standings", standings -> {
                Json table = standings.json();
                then.accept(new Fate.Accepted(
                        table.get("mine").get("rank").number(),
                        table.get("players").number()));
            });
        } else if (status.equals("rejected")) {
            then.accept(new Fate.Refused(run.get("message").text()));
        } else if (!answer.isOk() || polls == MOST_POLLS) {
            then.accept(new Fate.Pending());
        } else {
            Window.setTimeout(
                    () -> Http.MEMBER.get(
                            "runs/" + run.get("id").text(), next -> await(listing, next, polls + 1, then)),
                    POLL_MILLIS);
        }
    }
}
