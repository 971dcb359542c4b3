package proofplay.view;

/** What becomes of a stored win or rating once a server has answered it. The desktop and the browser both go by this, and lose none that could later count. */
public enum Delivery {
    /** The server has it. */
    TAKEN,
    /** The server said nothing about it: it is away or busy, or the sign-in has ended. The others wait too. */
    WAIT,
    /** Not now, but a suspension can end, and a hidden or withdrawn level come back. The others are still sent. */
    SET_BACK,
    /** The thing itself is at fault, so sending it again would end the same. */
    REFUSED;

    /** {@code status} is 0 if no answer came. */
    public static Delivery of(int status) {
        return switch (status) {
            case 400, 413, 422 -> REFUSED;
            case 403, 404, 409, 410 -> SET_BACK;
            default -> status / 100 == 2 ? TAKEN : WAIT;
        };
    }
}
