package proofplay.player.site;

import static proofplay.view.Texts.tr;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import proofplay.view.Delivery;

/** The site's three doors. Only the first is open to an embedded player, and it alone is sent no cookie. */
public enum Http {
    /** The API, as any visitor sees it. */
    PUBLIC("/api/v1/"),
    /** The same routes, to read as whoever is signed in. */
    MEMBER("/media/"),
    /** The few things that the player does for whoever is signed in. */
    PLAYER("/player/");

    private static final int PATIENCE_MILLIS = 30_000;

    private final String base;

    Http(String base) {
        this.base = base;
    }

    /** {@code status} is 0 if no answer came. */
    public record Answer(int status, String body) {
        public boolean isOk() {
            return status / 100 == 2;
        }

        /** Whether the server said nothing about the thing itself, so that asking again later may succeed. */
        public boolean isSilence() {
            return status != 401 && Delivery.of(status) == Delivery.WAIT;
        }

        public Json json() {
            return Json.parse(body);
        }

        public String problem() {
            String detail = json().get("detail").text();
            return detail.isEmpty() ? tr("The server cannot be reached.") : detail;
        }
    }

    public String url(String route) {
        return base + route;
    }

    public void get(String route, Consumer<Answer> then) {
        get(route, PATIENCE_MILLIS, then);
    }

    void get(String route, int patienceMillis, Consumer<Answer> then) {
        send(route, null, patienceMillis, then);
    }

    public void post(String route, String json, Consumer<Answer> then) {
        send(route, json, PATIENCE_MILLIS, then);
    }

    /** Posts a level and a solution as files. */
    void upload(String route, String level, String solution, Consumer<Answer> then) {
        withoutCookies(url(route), files(level, solution), then);
    }

    /** One of the player's own files, which are the same for everyone. */
    void file(String name, Consumer<Answer> then) {
        withoutCookies(url(name), null, then);
    }

    private static void withoutCookies(String url, @Nullable JSObject form, Consumer<Answer> then) {
        fetch(url, null, form, false, PATIENCE_MILLIS, (status, body) -> then.accept(new Answer(status, body)));
    }

    private void send(String route, @Nullable String json, int patienceMillis, Consumer<Answer> then) {
        fetch(
                url(route),
                json,
                null,
                this != PUBLIC,
                patienceMillis,
                (status, body) -> then.accept(new Answer(status, body)));
    }

    @JSFunctor
    interface Done extends JSObject {
        void accept(int status, String body);
    }

    @JSBody(
            params = {"level", "solution"},
            script = """
            var form = new FormData();
            form.append('level', new Blob([level]));
            form.append('solution', new Blob([solution]));
            return form;""")
    private static native JSObject files(String level, String solution);

    /** A small post outlives its page. */
    @JSBody(
            params = {"url", "json", "form", "cookies", "patience", "done"},
            script = """
            fetch(url, {
              method: json === null && form === null ? 'GET' : 'POST',
              body: form || json,
              headers: form ? {} : {'Content-Type': 'application/json', 'Proofplay-Player': '1'},
              credentials: cookies ? 'same-origin' : 'omit',
              cache: url.endsWith('.json') ? 'default' : 'no-store',
              keepalive: json !== null && json.length < 10000,
              signal: AbortSignal.timeout(patience)
            })
              .then(function(answer) { return answer.text().then(function(body) { return [answer.status, body]; }); })
              .then(function(both) { done(both[0], both[1]); }, function() { done(0, ''); });""")
    private static native void fetch(
            String url, @Nullable String json, @Nullable JSObject form, boolean cookies, int patience, Done done);
}
