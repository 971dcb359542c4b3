package proofplay.api.files;

import java.util.List;
import proofplay.api.wire.FileError;

/** A file that cannot be used. The message describes its first error. */
public final class InvalidFileException extends RuntimeException {
    private final transient List<FileError> errors;

    InvalidFileException(List<FileError> errors) {
        super(errors.get(0).describe());
        this.errors = List.copyOf(errors);
    }

    /** In the order of their lines, and never empty. */
    public List<FileError> errors() {
        return errors;
    }
}
