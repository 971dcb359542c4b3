package proofplay.player.site;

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
            return detail.isEmpty() ? "The server cannot be reached." : detail;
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

    private void send(String route, @Nullable String json, int patienceMillis, Consumer<Answer> then) {
        fetch(
                url(route),
                json,
                this != PUBLIC,
                patienceMillis,
                (status, body) -> then.accept(new Answer(status, body)));
    }

    @JSFunctor
    interface Done extends JSObject {
        void accept(int status, String body);
    }

    @JSBody(
            params = {"url", "json", "cookies", "patience", "done"},
            script = """
            fetch(url, {
                method: json === null ? 'GET' : 'POST',
                body: json,
                headers: {'Content-Type': 'application/json', 'Proofplay-Player': '1'},
                credentials: cookies ? 'same-origin' : 'omit',
                cache: 'no-store',
                signal: AbortSignal.timeout(patience)
            })
                .then(function(answer) { return answer.text().then(function(body) { return [answer.status, body]; }); })
                .then(function(both) { done(both[0], both[1]); }, function() { done(0, ''); });""")
    private static native void fetch(String url, @Nullable String json, boolean cookies, int patience, Done done);
}
