package proofplay.player.site;

import java.util.function.Consumer;
import proofplay.player.backend.Dom;

/** Who is signed in at this browser. */
public final class Member {
    private static final Store LAST = new Store("member");

    /** What the server said. */
    public enum Presence {
        SIGNED_IN,
        VISITOR,
        UNREACHABLE
    }

    private Member() {}

    /** The name when the server last gave it, to the player or in any of the site's pages; empty for a visitor. */
    public static String lastName() {
        return LAST.get("name");
    }

    /** The parameter with which a post is refused, unless this member is the one who is signed in by then. */
    public static String only(String name) {
        return "member=" + Dom.encode(name);
    }

    /** Whatever visitors have left at this browser goes to a member who is found signed in. */
    public static void ask(Consumer<Presence> then) {
        Http.PLAYER.get("me", answer -> {
            String name = answer.json().get("username").text();
            if (answer.isOk()) {
                LAST.put("name", name);
            }
            if (!name.isEmpty()) {
                Outbox.claim(name);
                Saves.claim(name);
            }
            then.accept(!answer.isOk() ? Presence.UNREACHABLE : name.isEmpty() ? Presence.VISITOR : Presence.SIGNED_IN);
        });
    }
}
