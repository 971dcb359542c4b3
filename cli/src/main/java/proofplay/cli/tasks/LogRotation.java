package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** Keeps each log small. A file is only ever renamed, and its writer opens the next, so no line is lost. */
record LogRotation(long largestBytes, int kept) {
    static final LogRotation USUAL = new LogRotation(10 << 20, 5);

    /** The variables that make a service write a log, which Logback rotates, in place of its standard output. */
    Map<String, String> forService(Path log) {
        return Map.of(
                "LOGGING_FILE_NAME",
                log.toString(),
                "LOGGING_STRUCTURED_FORMAT_FILE",
                "ecs",
                "LOGGING_THRESHOLD_CONSOLE",
                "off",
                "LOGGING_LOGBACK_ROLLINGPOLICY_MAXFILESIZE",
                largestBytes + "B",
                "LOGGING_LOGBACK_ROLLINGPOLICY_TOTALSIZECAP",
                largestBytes * kept + "B",
                "LOGGING_LOGBACK_ROLLINGPOLICY_MAXHISTORY",
                "90");
    }

    /** For the logs that Logback does not write. Says whether it renamed the file, to {@code NAME.1}. */
    boolean rotate(Path log) throws IOException {
        if (!Files.exists(log) || Files.size(log) <= largestBytes) {
            return false;
        }
        for (int age = kept - 1; age >= 0; age--) {
            if (Files.exists(aged(log, age))) {
                Files.move(aged(log, age), aged(log, age + 1), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return true;
    }

    static Path aged(Path log, int age) {
        return age == 0 ? log : log.resolveSibling(log.getFileName() + "." + age);
    }
}
