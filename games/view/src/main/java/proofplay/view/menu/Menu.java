package proofplay.view.menu;

import java.util.List;

/** A card over a game that stands still. {@code note} may be empty, and the first choice is the likeliest. */
public record Menu(String heading, String note, List<Choice> choices) {}
