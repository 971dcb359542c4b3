package proofplay.service.publishing;

import java.time.Duration;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/**
 * Told in place of {@link LevelListed} for a level that is one of many.
 *
 * @param quiet how long must pass with no further level before the import counts as over
 */
public record LevelImported(LevelId level, AccountId author, Duration quiet) {}
