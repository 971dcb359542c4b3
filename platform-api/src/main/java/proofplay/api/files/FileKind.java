package proofplay.api.files;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.FileError;

/** The two kinds of file, with the size limit of each. */
public enum FileKind {
    LEVEL(1),
    SOLUTION(4);

    private final int maxMebibytes;

    FileKind(int maxMebibytes) {
        this.maxMebibytes = maxMebibytes;
    }

    public int maxBytes() {
        return maxMebibytes << 20;
    }

    /** The name of the file's part in an upload, and of the file in errors. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What to tell someone whose file is over {@link #maxBytes()}. */
    public String tooLarge() {
        return "The " + word() + " file is larger than the limit of " + maxMebibytes + " MiB.";
    }

    InvalidFileException notText() {
        return error("", null, "This is not a text file. A " + word() + " is written in JSON or YAML.");
    }

    InvalidFileException error(String path, @Nullable Integer line, String message) {
        return new InvalidFileException(List.of(new FileError(word(), path, line, message)));
    }
}
