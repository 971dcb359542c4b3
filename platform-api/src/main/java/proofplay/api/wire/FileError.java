package proofplay.api.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a level or solution file.
 *
 * @param file {@code level} or {@code solution}
 * @param path the place in the file, such as {@code nodes[2].at}; empty for the whole
 * @param line counted from 1, where known
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileError(String file, String path, @Nullable Integer line, String message) {
    /** The error on one line, such as {@code line 7, nodes[2].at: …}. */
    public String describe() {
        String place = line == null ? path : "line " + line + (path.isEmpty() ? "" : ", " + path);
        return place.isEmpty() ? message : place + ": " + message;
    }
}
