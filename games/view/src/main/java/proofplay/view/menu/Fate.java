package proofplay.view.menu;

import static proofplay.view.Texts.tr;

/** What has become of a win on its way to the server. */
public sealed interface Fate {
    record Sending() implements Fate {}

    /** The server replayed it. {@code rank} is that of the player's best, or 0 if they have none. Only the server knows all that makes a run {@code hinted}. */
    record Accepted(long rank, long players, boolean hinted) implements Fate {}

    /** The server has it, and has not judged it yet. */
    record Pending() implements Fate {}

    record Refused(String why) implements Fate {}

    /** It waits on this device, for the server or for the player to sign in. {@code why} is empty unless the server put it off. */
    record Kept(boolean needsSignIn, String why) implements Fate {}

    /** It was not sent, and the device has no room for it. */
    record Lost() implements Fate {}

    default String words() {
        return switch (this) {
            case Sending sending -> tr("The server is replaying your run…");
            case Accepted accepted ->
                accepted.rank() == 0
                        ? tr("Verified by the server.")
                        : tr(
                                "Verified by the server. Your best is number {0} of {1}.",
                                accepted.rank(), accepted.players());
            case Pending pending -> tr("The server has your run, and will replay it shortly.");
            case Refused refused -> tr("The server refused this run. {0}", refused.why());
            case Kept kept ->
                kept.needsSignIn()
                        ? tr("Your win is kept on this device. Sign in to put it on the leaderboard.")
                        : (kept.why() + " " + tr("Your win is kept on this device, and will be sent later.")).strip();
            case Lost lost -> tr("This win was not sent, and this device has no room to keep it.");
        };
    }
}
