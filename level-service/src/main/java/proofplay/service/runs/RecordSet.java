package proofplay.service.runs;

import java.util.List;
import proofplay.service.ids.RunId;

/** Told within the transaction that accepts a run which is better than every other in these metrics. */
public record RecordSet(RunId run, List<String> metrics) {}
