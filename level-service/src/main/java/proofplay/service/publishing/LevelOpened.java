package proofplay.service.publishing;

/** Told within the transaction that makes a draft or withdrawn level public or unlisted, if it has a published version. */
public record LevelOpened(LevelView level) {}
