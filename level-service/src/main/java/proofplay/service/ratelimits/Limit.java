package proofplay.service.ratelimits;

import static proofplay.api.text.English.mark;

/** The rate limits. Each allows its count at once, and regains it evenly over its minutes. */
public enum Limit {
    SIGN_INS(true, 60, 10, mark("sign-ins")),
    /** Counted for each name at each address, so that a stranger cannot lock an account's holder out. */
    WRONG_PASSWORDS(true, 10, 10, mark("wrong passwords")),
    /** Counted for the account alone: only someone who is past its first factor gets to try. */
    WRONG_CODES(false, 10, 60, mark("wrong codes")),
    TESTS(false, 30, 10, mark("tests")),
    REGISTRATIONS(true, 30, 60, mark("new accounts")),
    RECOVERIES(true, 10, 60, mark("attempts at recovery")),
    /** Counted for each code that waits, and for the address of whoever sends any other. */
    DEVICE_POLLS(true, 120, 1, mark("requests for a device's token")),
    /** Counted apart for each account's confirmations, for its recoveries, and for each address that recovery is asked for. */
    EMAILS(false, 5, 60, mark("emails")),
    DEVICE_APPROVALS(false, 20, 10, mark("device codes")),
    EXPORTS(false, 5, 60, mark("exports")),
    UPLOADS(false, 60, 60, mark("uploads")),
    REVIEWS(false, 30, 10, mark("reviews by the solver")),
    READINGS(false, 120, 1, mark("readings of a draft")),
    HINTS(false, 60, 10, mark("hints")),
    RUNS(false, 120, 1, mark("runs")),
    COMMENTS(false, 20, 10, mark("comments")),
    REPORTS(false, 20, 60, mark("reports")),
    EDITS(false, 300, 1, mark("changes"));

    final boolean byAddress;
    final int count;
    final int minutes;
    final String what;

    Limit(boolean byAddress, int count, int minutes, String what) {
        this.byAddress = byAddress;
        this.count = count;
        this.minutes = minutes;
        this.what = what;
    }
}
