package proofplay.player;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.site.Outbox;

/** What the compiled module, {@code player.js}, exports. */
public final class Exports {
    /** Takes a player off the page. */
    @JSFunctor
    public interface Stop extends JSObject {
        void run();
    }

    private Exports() {}

    /** Fills an element with the player that its attributes describe; see {@link Opening}. */
    @JSExport
    public static Stop mount(HTMLElement host) {
        Opening opening = new Opening(host);
        opening.begin();
        return opening::stop;
    }

    /** Fills an element with the levels that play offline. */
    @JSExport
    public static void shelf(HTMLElement host) {
        ShelfView.show(host);
    }

    /** Submits the wins that were kept for later, and says so in a corner of an element. */
    @JSExport
    public static void deliver(HTMLElement host) {
        Outbox.deliver(words -> Toast.show(host, words));
    }

    /** Starts a solution on a level, both as JSON, with nothing drawn. */
    @JSExport
    public static BareReplay replay(String level, String solution) {
        return new BareReplay(level, solution);
    }
}
