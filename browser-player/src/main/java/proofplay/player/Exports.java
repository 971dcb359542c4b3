package proofplay.player;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Int8Array;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Outbox;
import proofplay.player.site.Translation;
import proofplay.rules.GameRegistry;
import proofplay.view.TestCard;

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
        Translation.load(opening::begin);
        return opening::stop;
    }

    /** Fills an element with the levels that play offline. */
    @JSExport
    public static void shelf(HTMLElement host) {
        Translation.load(() -> ShelfView.show(host));
    }

    /** Fills an element with the editor, on the draft that the page's address names; see {@link EditorOpening}. */
    @JSExport
    public static void edit(HTMLElement host) {
        Translation.load(() -> new EditorOpening(host).begin());
    }

    /** Fills an element with the reader's drafts. */
    @JSExport
    public static void drafts(HTMLElement host) {
        Translation.load(() -> new DraftList(host).show());
    }

    /** Draws where a run ends in an element. */
    @JSExport
    public static void ending(HTMLElement host, String run) {
        Translation.load(() -> RunPicture.show(host, run));
    }

    /** Draws the {@link TestCard} in an element. */
    @JSExport
    public static void testCard(HTMLElement host) {
        WebCanvas canvas = new WebCanvas(false);
        host.appendChild(canvas.element());
        canvas.fit();
        TestCard.paint(canvas);
    }

    /** Gives a member what visitors left at this browser, submits the wins that were kept for later, and says so in a corner of an element. */
    @JSExport
    public static void deliver(HTMLElement host) {
        Translation.load(() -> Outbox.deliver(words -> Toast.show(host, words), () -> {}));
    }

    /** Starts a solution on a level, both as JSON, with nothing drawn. */
    @JSExport
    public static BareReplay replay(String level, String solution) {
        return new BareReplay(GameRegistry.BUILT_IN, level, solution);
    }

    /** Compiles an outside game from its manifest, as JSON, and its module, with nothing drawn. */
    @JSExport
    public static BareGame game(String manifest, Int8Array module) {
        return new BareGame(manifest, module.copyToJavaArray());
    }
}
