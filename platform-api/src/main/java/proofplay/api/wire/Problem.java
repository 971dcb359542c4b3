package proofplay.api.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 9457 problem detail.
 *
 * @param detail the cause, for people
 * @param errors what is wrong with the files of a 422
 * @param duplicateOf the id of the level that a refused upload duplicates
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String title,
        int status,
        String detail,
        @Nullable List<FileError> errors,
        @Nullable String duplicateOf) {}
