package proofplay.service.runs;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.service.ids.RunId;

/** A run's solution as canonical JSON, and what its simulation measured if it won. */
public record StoredRun(RunId id, String solution, @Nullable Map<String, Long> metrics) {}
