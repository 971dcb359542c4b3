package proofplay.view.menu;

import proofplay.rules.Solution;

/** What the people at the screen do. */
public sealed interface Mode {
    record Solo() implements Mode {}

    record Duo() implements Mode {}

    /** They watch bots play. */
    record Demo() implements Mode {}

    /** One player, beside someone's ghost. {@code rival} is empty for their own. */
    record Race(String rival, Solution ghost) implements Mode {}

    /** {@code player} is empty for the run that was just played here. */
    record Watch(String player, Solution solution) implements Mode {}
}
