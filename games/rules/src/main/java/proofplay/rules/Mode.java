package proofplay.rules;

import java.util.function.IntFunction;

/**
 * A way to play without a level file, such as a skirmish.
 *
 * @param levels makes the level for a seed of 0 or more: the same one on every machine
 */
public record Mode(String id, String name, String description, IntFunction<Level> levels) {}
