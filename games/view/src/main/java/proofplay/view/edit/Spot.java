package proofplay.view.edit;

/** A place on a game's grid, in the level's units. */
public record Spot(int x, int y) {}
