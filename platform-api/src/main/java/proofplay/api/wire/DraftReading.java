package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A draft's two files as trees of maps, lists and values, whether or not they are valid.
 *
 * @param level canonical if it is valid, as written if it is not, and null if it is not JSON or YAML
 * @param solution likewise, and null if there is none
 */
public record DraftReading(@Nullable Object level, @Nullable Object solution, List<FileError> errors) {}
