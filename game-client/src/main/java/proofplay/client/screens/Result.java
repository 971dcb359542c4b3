package proofplay.client.screens;

import java.util.Map;
import java.util.Optional;
import proofplay.client.store.Progress;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.view.Play;

/** How a play ended, and whether that counts. */
record Result(Source source, Play.Outcome outcome, Map<String, Long> par, boolean hinted, Standing standing) {
    /** Only a run that counts is kept or submitted. */
    enum Standing {
        COUNTS,
        SHARED,
        DEBUGGED
    }

    Game game() {
        return source.level().game();
    }

    Progress.Best best() {
        return new Progress.Best(outcome.metrics(), par);
    }

    /** What the player's best is kept under. A loss counts in a mode alone, where it may be the only way to end. */
    Optional<String> key() {
        if (standing != Standing.COUNTS
                || source instanceof Source.File
                || outcome.metrics().isEmpty()) {
            return Optional.empty();
        }
        if (source instanceof Source.Seeded seeded) {
            return Optional.of(ModesDialog.key(game(), seeded.mode()));
        }
        return outcome instanceof Play.Win ? Optional.of(Fingerprint.of(source.level())) : Optional.empty();
    }

    /** Adds it to the player's progress, and says whether it beat their earlier best. */
    boolean keep(Shell shell) {
        String key = key().orElse(null);
        if (key == null) {
            return false;
        }
        boolean better = shell.progress().record(game(), key, best());
        shell.profile.update(shell.site().member(), progress -> progress.record(game(), key, best()));
        return better;
    }
}
