package proofplay.api.wire.community;

/** A collection that anyone may browse, with its first listed level as a cover. */
public record SharedCollection(LevelCollection collection, String coverLevel, int coverVersion) {}
