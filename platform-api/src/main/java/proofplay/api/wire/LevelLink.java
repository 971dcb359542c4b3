package proofplay.api.wire;
/** Enough of a level to link to it. */
public record LevelLink(String id, String title, String author) {}
