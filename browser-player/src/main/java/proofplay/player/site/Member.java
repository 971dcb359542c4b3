package proofplay.player.site;

import java.util.function.Consumer;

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

    /** The name when the server last answered; empty for a visitor. */
    public static String lastName() {
        return LAST.get("name");
    }

    public static void ask(Consumer<Presence> then) {
        Http.PLAYER.get("me", answer -> {
            String name = answer.json().get("username").text();
            if (answer.isOk()) {
                LAST.put("name", name);
            }
            then.accept(!answer.isOk() ? Presence.UNREACHABLE : name.isEmpty() ? Presence.VISITOR : Presence.SIGNED_IN);
        });
    }
}
