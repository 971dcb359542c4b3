package proofplay.service.runs;

import java.util.List;
import proofplay.service.ids.BoardId;

/** Told within the transaction that changes these boards' leaderboards, under their levels' locks. */
public record BestRunsChanged(List<BoardId> boards) {}
