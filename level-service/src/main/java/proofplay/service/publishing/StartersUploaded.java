package proofplay.service.publishing;

import java.util.List;
import proofplay.rules.Game;
import proofplay.service.ids.LevelId;

/** A game's starter levels are stored, and these are they, in the order of their file names. */
public record StartersUploaded(Game game, List<LevelId> levels) {}
