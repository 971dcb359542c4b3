package proofplay.service.games;

import proofplay.service.ids.BoardId;
import proofplay.service.ids.VersionId;

/**
 * Told within the transaction that moves a board to a package that may play it differently. A package with only new words, art or starter levels does
 * not. {@code version} is one that was published with the board.
 */
public record RulesChanged(BoardId board, VersionId version) {}
