package proofplay.service.runs;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.Account;
import proofplay.service.publishing.StoredLevel;

/** Decides who may see other people's solutions. */
@Component
class Spoilers {
    private final Plays plays;

    Spoilers(Plays plays) {
        this.plays = plays;
    }

    boolean areOpen(StoredLevel level, @Nullable Account caller) {
        return !level.game().hidesSolutions()
                || level.isOpenTo(caller)
                || (caller != null && plays.hasBeaten(level, caller.id()));
    }
}
