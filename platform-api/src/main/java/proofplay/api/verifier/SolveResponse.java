package proofplay.api.verifier;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the solver found out about a level.
 *
 * @param best the best win known, the solver's or the author's; present exactly when the status is solved
 * @param reason sentences for the author; present unless the status is solved
 * @param shortcut whether {@code best} beats the author's own win
 * @param picture a PNG in Base64 of the shortcut, or of the attempt that comes closest in an unsolvable level
 * @param unneeded the names of parts that the level can be won without
 * @param report a table for the level's page
 * @param attempt in an unsolvable level, the play that comes closest, as canonical JSON
 */
public record SolveResponse(
        SolverStatus status,
        @Nullable Win best,
        @Nullable String reason,
        boolean shortcut,
        @Nullable String picture,
        List<String> unneeded,
        @Nullable Table report,
        @Nullable String attempt) {
    /** One with no attempt. */
    public SolveResponse(
            SolverStatus status,
            @Nullable Win best,
            @Nullable String reason,
            boolean shortcut,
            @Nullable String picture,
            List<String> unneeded,
            @Nullable Table report) {
        this(status, best, reason, shortcut, picture, unneeded, report, null);
    }

    /** Plain text, with a cell in each row for each column. */
    public record Table(String title, List<String> columns, List<List<String>> rows) {}

    /** An answer that has nothing but a reason. */
    public static SolveResponse of(SolverStatus status, String reason) {
        return new SolveResponse(status, null, reason, false, null, List.of(), null);
    }
}
