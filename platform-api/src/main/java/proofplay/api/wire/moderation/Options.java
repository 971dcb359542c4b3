package proofplay.api.wire.moderation;

import java.util.List;

/**
 * What the calling moderator can do about a subject as it now stands.
 *
 * @param measures those that would change something
 * @param reversible the measures in force on it that the caller may reverse
 */
public record Options(List<Measure> measures, List<LogEntry> reversible) {}
