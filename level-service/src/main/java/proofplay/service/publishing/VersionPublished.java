package proofplay.service.publishing;

import proofplay.service.ids.VersionId;

/** Told within the transaction that makes a version its level's newest. {@code before} is the level until then. */
public record VersionPublished(LevelView before, VersionId version, proofplay.rules.Level content) {}
