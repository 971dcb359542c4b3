package proofplay.service.publishing;

import proofplay.service.ids.BoardId;
import proofplay.service.ids.VersionId;

/** A board is played by a newer package from now on. {@code version} is one that was published with it. */
public record BoardMoved(BoardId board, VersionId version) {}
