package proofplay.service.runs;

import java.util.List;
import proofplay.service.ids.RunId;

/** Told within the transaction that accepts an unhinted run which beats the record by these metrics. */
public record RecordSet(RunId run, List<String> metrics) {}
