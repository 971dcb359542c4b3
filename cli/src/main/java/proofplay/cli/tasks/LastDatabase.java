package proofplay.cli.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.api.files.AtomicFiles;
import proofplay.db.EmbeddedDatabase;

/** The database that a data folder's site last ran on: {@link #EMBEDDED}, or an external one's location. */
record LastDatabase(Path data) {
    static final String EMBEDDED = "embedded";

    private static final Pattern LOGGED_URL = Pattern.compile("Database: (jdbc:postgresql:[^\\s\"?]+)");
    private static final Pattern EMBEDDED_URL = Pattern.compile("jdbc:postgresql://127\\.0\\.0\\.1:(\\d+)/postgres");
    private static final Pattern LOGGED_PORT = Pattern.compile("listening on IPv4 address .*, port (\\d+)");

    /** Empty for a folder that has no site. */
    Optional<String> read() throws IOException {
        if (Files.exists(file())) {
            return Optional.of(Files.readString(file()).strip());
        }
        Optional<String> external = externalInLogs();
        return external.isEmpty() && EmbeddedDatabase.existsIn(data.resolve("database"))
                ? Optional.of(EMBEDDED)
                : external;
    }

    /** Writes only a change, so that a start on a full disk does not fail here. */
    void note(String database) throws IOException {
        if (!Files.exists(file()) || !read().equals(Optional.of(database))) {
            AtomicFiles.write(file(), database + "\n");
        }
    }

    /** Releases up to 0.2.0 kept no note. Their level-service logged its URL at each start, and the embedded server its port. */
    private Optional<String> externalInLogs() throws IOException {
        List<String> urls = logged(data.resolve("level-service.log"), LOGGED_URL);
        if (urls.isEmpty()) {
            return Optional.empty();
        }
        Matcher local = EMBEDDED_URL.matcher(urls.getLast());
        List<String> ports = logged(data.resolve("database/server.log"), LOGGED_PORT);
        boolean embedded = local.matches()
                && EmbeddedDatabase.existsIn(data.resolve("database"))
                && (ports.isEmpty() || ports.contains(local.group(1)));
        return embedded ? Optional.empty() : Optional.of(urls.getLast());
    }

    /** From a log and its rotated files, the oldest first. */
    private static List<String> logged(Path log, Pattern pattern) throws IOException {
        List<String> found = new ArrayList<>();
        for (int age = LogRotation.USUAL.kept(); age >= 0; age--) {
            Path file = LogRotation.aged(log, age);
            if (Files.exists(file)) {
                try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
                    lines.map(pattern::matcher).filter(Matcher::find).forEach(match -> found.add(match.group(1)));
                }
            }
        }
        return found;
    }

    private Path file() {
        return data.resolve("last-database.txt");
    }
}
