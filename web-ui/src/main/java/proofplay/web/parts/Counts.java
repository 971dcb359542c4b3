package proofplay.web.parts;

import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.moderation.Backlog;

/** Numbers of things that wait, which level-service counts only so far. */
public final class Counts {
    private static final int MOST_SHOWN = Math.min(AccountInfo.MOST_UNREAD, Backlog.MOST_COUNTED) - 1;

    private Counts() {}

    public static String capped(long count) {
        return count > MOST_SHOWN ? MOST_SHOWN + "+" : String.valueOf(count);
    }
}
