package proofplay.service.publishing;

import proofplay.service.ids.VersionId;

/**
 * Told within the transaction that makes a version its level's newest.
 *
 * @param before the level until then
 * @param newBoard false if only the level's words have changed
 */
public record VersionPublished(LevelView before, VersionId version, proofplay.rules.Level content, boolean newBoard) {}
