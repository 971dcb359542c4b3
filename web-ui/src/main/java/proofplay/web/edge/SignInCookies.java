package proofplay.web.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import proofplay.api.wire.account.SignInStep;

/** Carries a sign-in from one request to the next in the browser, so that it needs no session. */
public record SignInCookies(HttpServletRequest request, HttpServletResponse response) {
    private static final String PENDING = "proofplay-sign-in";
    private static final String FAILURE = "proofplay-sign-in-failure";
    private static final Duration TOKEN_LIFE = Duration.ofDays(90);
    private static final Duration STEP_LIFE = Duration.ofMinutes(10);
    private static final int LONGEST_TEXT = 300;

    /** {@code next} is the path to go on to, without its first slash. Any of these may be empty. */
    public record Pending(String ticket, String next, String invitation) {
        /** Only a path of this site is returned to. */
        public Pending {
            next = next.length() <= LONGEST_TEXT && next.matches("[a-z][\\w/-]*(\\?[\\w=&%.+~-]*)?") ? next : "";
            invitation = invitation.length() <= LONGEST_TEXT ? invitation : "";
        }

        public Pending with(SignInStep step) {
            return new Pending(Objects.toString(step.ticket(), ""), next, invitation);
        }
    }

    public Pending pending() {
        String[] parts = (read(PENDING) + "\n\n").split("\n", -1);
        return new Pending(parts[0], parts[1], parts[2]);
    }

    /** Keeps what a step gave, and says where the browser goes now. */
    public String follow(SignInStep step, Pending before) {
        Pending pending = before.with(step);
        if (step.ticket() != null) {
            write(PENDING, String.join("\n", pending.ticket(), pending.next(), pending.invitation()), STEP_LIFE);
        }
        if (step.token() != null) {
            keepToken(step.token().token());
        }
        return switch (step.next()) {
            case VISIT_PROVIDER -> Objects.requireNonNull(step.address());
            case ENTER_CODE -> "/sign-in/code";
            case CHOOSE_NAME -> "/sign-in/name?username=" + URLEncoder.encode(Objects.toString(step.name(), ""), UTF_8);
            case CHOOSE_PASSWORD -> "/sign-in/password";
            case SIGNED_IN, LINKED -> "/" + pending.next();
        };
    }

    /** The reason travels in a cookie, since anyone could put words into an address. */
    public void noteFailure(String why) {
        write(FAILURE, why.substring(0, Math.min(why.length(), LONGEST_TEXT)), Duration.ofMinutes(1));
    }

    public String failure() {
        return read(FAILURE);
    }

    void dropToken() {
        Cookies.set(request, response, Backend.COOKIE, "", Duration.ZERO);
    }

    private void keepToken(String token) {
        Cookies.set(request, response, Backend.COOKIE, token, TOKEN_LIFE);
        request.setAttribute(Backend.COOKIE, token);
        if (request.getSession(false) != null) {
            // A new session id, in case someone else planted the old one.
            request.changeSessionId();
        }
    }

    private void write(String name, String text, Duration life) {
        Cookies.set(
                request,
                response,
                name,
                Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8)),
                life);
    }

    private String read(String name) {
        try {
            return new String(
                    Base64.getUrlDecoder()
                            .decode(Cookies.values(request, name).findFirst().orElse("")),
                    UTF_8);
        } catch (IllegalArgumentException damaged) {
            return "";
        }
    }
}
