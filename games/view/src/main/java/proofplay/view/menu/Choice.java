package proofplay.view.menu;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

/** What a menu can offer. */
public enum Choice {
    RESUME(mark("Resume")),
    RESTART(mark("Restart")),
    HINT(mark("Hint")),
    PLAY_ALONE(mark("Play alone")),
    PLAY_YOURSELF(mark("Play it yourself")),
    TWO_PLAYERS(mark("Two players")),
    RACE_RECORD(mark("Race the record")),
    RACE_GHOST(mark("Race this ghost")),
    CONTROLS(mark("Controls")),
    SETTINGS(mark("Settings")),
    DEBUG(mark("Debug")),
    NEXT_LEVEL(mark("Next level")),
    PUBLISH(mark("Publish…")),
    KEEP_IMPROVING(mark("Keep improving")),
    PLAY_AGAIN(mark("Play again")),
    TRY_AGAIN(mark("Try again")),
    WATCH_AGAIN(mark("Watch again")),
    WATCH_REPLAY(mark("Watch the replay")),
    NEW_SEED(mark("New seed")),
    EDIT(mark("Edit")),
    OPEN_SITE(mark("Open on the site")),
    OFFLINE_LEVELS(mark("Offline levels")),
    LEAVE(mark("Leave level")),
    DRAFTS(mark("Your drafts"));

    private final String english;

    Choice(String english) {
        this.english = english;
    }

    public String label() {
        return tr(english);
    }

    /** Whether it starts the same play afresh. */
    public boolean restarts() {
        return this == RESTART || this == PLAY_AGAIN || this == TRY_AGAIN || this == WATCH_AGAIN;
    }
}
