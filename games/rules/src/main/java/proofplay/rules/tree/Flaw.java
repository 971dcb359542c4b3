package proofplay.rules.tree;

/** One thing wrong with a tree. {@code path} reads like {@code nodes[2].at}, and is empty for the whole. */
public record Flaw(String path, String message) {}
