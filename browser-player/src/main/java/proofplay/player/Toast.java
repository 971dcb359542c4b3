package proofplay.player;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;

/** A few words that go away again. */
final class Toast {
    private static final int MILLIS = 6000;

    private Toast() {}

    static void show(HTMLElement host, String words) {
        HTMLElement earlier = host.querySelector(".pp-toast");
        if (earlier != null) {
            earlier.delete();
        }
        HTMLElement toast = Dom.text("div", "pp-toast", words).withAttr("role", "status");
        host.appendChild(toast);
        Window.setTimeout(toast::delete, MILLIS);
    }
}
