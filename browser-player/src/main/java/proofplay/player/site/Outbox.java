package proofplay.player.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.teavm.jso.browser.Window;
import proofplay.player.backend.Dom;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.view.Delivery;
import proofplay.view.menu.Fate;
import proofplay.view.menu.OutboxPolicy;
import proofplay.view.saves.BoardKey;
import proofplay.view.saves.HintMarks;

/** Wins on their way to the server. Each is stored before it is sent, and the {@link OutboxPolicy} says what becomes of it. */
public final class Outbox {
    private static final int POLL_MILLIS = 300;
    private static final int MOST_POLLS = 40;
    private static final Store WINS = Store.evictingLevels("win");

    /** When the server last set each win back, for the policy of the next page. */
    private static final Store SET_BACK = new Store("set-back");

    private static final List<String> NOTICES = new ArrayList<>();
    private static final OutboxPolicy POLICY = new OutboxPolicy(
            SET_BACK.keys().stream().collect(Collectors.toMap(key -> key, key -> new Json(SET_BACK.get(key)).number())),
            NOTICES::add);

    /**
     * @param owner empty for a visitor's win
     * @param hintedMembers for a visitor's win, the members for whom it would be a hinted one
     * @param medal for the site's pages to show; it may be empty
     */
    private record Win(
            String key,
            String route,
            String title,
            String owner,
            boolean hinted,
            List<String> hintedMembers,
            String solution,
            String medal) {
        static Win stored(String key) {
            Json win = Json.parse(WINS.get(key));
            return new Win(
                    key,
                    win.get("route").text(),
                    win.get("title").text(),
                    win.get("owner").text(),
                    win.get("hinted").text().equals("true"),
                    win.get("hintedMembers").texts(),
                    win.get("solution").text(),
                    win.get("medal").text());
        }

        Win claimedBy(String member) {
            boolean marked = hinted || HintMarks.includes(hintedMembers, member);
            return new Win(
                    keyOf(levelOf(key), route, member, marked, solution),
                    route,
                    title,
                    member,
                    marked,
                    List.of(),
                    solution,
                    medal);
        }

        /** Says whether there was room. */
        boolean keep() {
            return WINS.put(
                    key,
                    Json.write(Map.of(
                            "route",
                            route,
                            "title",
                            title,
                            "owner",
                            owner,
                            "hinted",
                            hinted,
                            "hintedMembers",
                            hintedMembers,
                            "solution",
                            solution,
                            "medal",
                            medal)));
        }

        OutboxPolicy.Item item() {
            return new OutboxPolicy.Item(key, owner, title, false);
        }
    }

    private Outbox() {}

    /** The win is that of whoever is signed in now, and is never sent as anyone else's. */
    public static void submit(Saves board, Solution solution, boolean hinted, String medal, Consumer<Fate> then) {
        Listing listing = board.listing();
        String text = Json.write(Games.toTree(solution));
        String owner = Member.lastName();
        Win win = new Win(
                keyOf(listing.id(), listing.route(), owner, hinted, text),
                listing.route(),
                listing.shownTitle(),
                owner,
                hinted,
                owner.isEmpty() ? board.hintedMembers() : List.of(),
                text,
                medal);
        boolean kept = win.keep();
        post(win, (answer, delivery) -> {
            // The card says what came of it.
            NOTICES.clear();
            if (delivery == Delivery.TAKEN) {
                await(listing, answer, 0, then);
            } else if (delivery == Delivery.REFUSED) {
                then.accept(new Fate.Refused(answer.problem()));
            } else {
                Dom.askToKeepStorage();
                then.accept(
                        kept
                                ? new Fate.Kept(
                                        answer.status() == 401, delivery == Delivery.SET_BACK ? answer.problem() : "")
                                : new Fate.Lost());
            }
        });
    }

    /** Makes visitors' wins a member's before they are sent, so that one whose sending fails is not left to the next member too. */
    static void claim(String member) {
        for (String key : WINS.keys()) {
            Win win = Win.stored(key);
            if (win.owner().isEmpty() && win.claimedBy(member).keep()) {
                remove(key);
            }
        }
    }

    /** The ids of the levels whose wins wait here, and are a visitor's or the present member's. */
    public static List<String> levels() {
        return waiting().stream()
                .filter(item -> item.belongsTo(Member.lastName()))
                .map(item -> levelOf(item.key()))
                .distinct()
                .toList();
    }

    /** Sends the stored wins of whoever is signed in, one by one, and says in a sentence or two what came of them. */
    public static void deliver(Consumer<String> tell) {
        if (!WINS.keys().isEmpty()) {
            deliver(tell, () -> {});
        }
    }

    /** The same, and {@code then} runs once all that can be sent has been. */
    public static void deliver(Consumer<String> tell, Runnable then) {
        Member.ask(presence -> deliver(
                presence == Member.Presence.SIGNED_IN
                        ? new ArrayList<>(POLICY.due(waiting(), Member.lastName(), System.currentTimeMillis()))
                        : List.of(),
                new ArrayList<>(),
                words -> {
                    if (!words.isEmpty()) {
                        tell.accept(words);
                    }
                    then.run();
                }));
    }

    private static void deliver(List<OutboxPolicy.Item> due, List<OutboxPolicy.Item> sent, Consumer<String> tell) {
        if (due.isEmpty()) {
            String words = (OutboxPolicy.report(sent) + " "
                            + (NOTICES.isEmpty() ? "" : NOTICES.get(NOTICES.size() - 1)))
                    .strip();
            NOTICES.clear();
            tell.accept(words);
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

    private static String keyOf(String level, String route, String owner, boolean hinted, String solution) {
        return level + "." + BoardKey.hash(route + " " + owner + " " + hinted + solution);
    }

    private static String levelOf(String key) {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    private static void post(Win win, BiConsumer<Http.Answer, Delivery> then) {
        Http.PLAYER.post(
                win.route() + "/runs?hinted=" + win.hinted() + "&" + Member.only(win.owner()),
                win.solution(),
                answer -> {
                    Delivery delivery =
                            POLICY.answered(win.item(), answer.status(), answer.problem(), System.currentTimeMillis());
                    if (delivery == Delivery.TAKEN || delivery == Delivery.REFUSED) {
                        remove(win.key());
                    } else if (delivery == Delivery.SET_BACK
                            && !WINS.get(win.key()).isEmpty()) {
                        // A sanction's refusal uses up no allowance, so the next page may ask whether it has ended.
                        SET_BACK.put(
                                win.key(), String.valueOf(answer.status() == 403 ? 0 : System.currentTimeMillis()));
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
                        table.get("players").number(),
                        run.get("hinted").text().equals("true")));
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
