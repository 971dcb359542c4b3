package proofplay.view.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/**
 * What the solver says of a level.
 *
 * @param solution the best win; or if the level cannot be beaten, the attempt that comes closest
 * @param par empty unless a win is known
 * @param reason why there is no win, in English
 * @param shortcut whether the solution beats the author's own
 * @param unneeded the names of parts that the level can be won without
 * @param table the rows of a report, in English
 */
public record Review(
        Level level,
        Status status,
        @Nullable Solution solution,
        Map<String, Long> par,
        String reason,
        boolean shortcut,
        List<String> unneeded,
        List<List<String>> table) {
    /** A report's rows as a {@code table}. Two columns are names and values, which need no headings. */
    public static List<List<String>> table(List<String> columns, List<List<String>> rows) {
        return columns.size() > 2
                ? Stream.concat(Stream.of(columns), rows.stream()).toList()
                : rows;
    }

    /** {@code OPTIMAL} and {@code IMPOSSIBLE} are proved. */
    public enum Status {
        OPTIMAL,
        SOLVED,
        IMPOSSIBLE,
        UNKNOWN
    }

    public boolean isWon() {
        return status == Status.OPTIMAL || status == Status.SOLVED;
    }
}
