package proofplay.bench.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import proofplay.db.Database;

/** The limit for browsing: pgbench, running the very statements that PostgreSQL logged while level-service answered the same requests. */
public final class Pgbench {
    private static final Pattern STATEMENT = Pattern.compile(
            "LOG: {2}execute [^:]+: ((?:with ranked|with words|select l\\.id)\\b.*?)(?:\\n[^\\n]*DETAIL: {2}[Pp]arameters: ([^\\n]*))?\\n(?=\\d{4}-|\\z)",
            Pattern.DOTALL);
    private static final Pattern PARAMETER = Pattern.compile("\\$(\\d+) = ('(?:[^']|'')*'|NULL)");

    /** Time for each client to prepare each statement. */
    private static final int WARM_UP_SECONDS = 10;

    private final Database database;
    private final List<Path> scripts = new ArrayList<>();

    /** Writes a script for each of {@code calls} into {@code data}, the platform's folder. */
    public Pgbench(Database database, Scratch sql, Path data, Load service, List<Load.Call> calls)
            throws SQLException, IOException {
        this.database = database;
        Path log = data.resolve("database/server.log");
        setLogging(sql, "all");
        // A session notices a new setting at its next statement.
        calls.forEach(service::send);
        for (Load.Call call : calls) {
            long from = Files.size(log);
            service.send(call);
            try (InputStream logged = Files.newInputStream(log)) {
                logged.skipNBytes(from);
                String script = STATEMENT
                        .matcher(new String(logged.readAllBytes(), UTF_8))
                        .results()
                        .map(Pgbench::withValues)
                        .collect(Collectors.joining());
                if (script.isEmpty()) {
                    throw new IOException("PostgreSQL logged nothing for " + call.path());
                }
                scripts.add(Files.writeString(data.resolve("browse-" + scripts.size() + ".sql"), script));
            }
        }
        setLogging(sql, "none");
    }

    /** Whole requests' worth of statements a second. Fewer clients can be quicker on few cores, so the better of two counts. */
    public long perSecond(int seconds) throws IOException {
        return Math.max(perSecond(Load.CONNECTIONS, seconds), perSecond(Load.CONNECTIONS / 4, seconds));
    }

    private long perSecond(int clients, int seconds) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "pgbench",
                "--no-vacuum",
                "--protocol=prepared",
                "--client=" + clients,
                "--jobs=2",
                "--progress=1",
                "--time=" + (WARM_UP_SECONDS + seconds),
                "--username=" + database.user()));
        scripts.forEach(script -> command.add("--file=" + script));
        command.add(database.url().substring("jdbc:".length()));
        ProcessBuilder pgbench = new ProcessBuilder(command).redirectErrorStream(true);
        pgbench.environment().put("PGPASSWORD", database.password());
        Process process = pgbench.start();
        String report = new String(process.getInputStream().readAllBytes(), UTF_8);
        OptionalDouble rate = Pattern.compile("(?m)^progress: ([\\d.]+) s, ([\\d.]+) tps")
                .matcher(report)
                .results()
                .filter(second -> Double.parseDouble(second.group(1)) > WARM_UP_SECONDS)
                .mapToDouble(second -> Double.parseDouble(second.group(2)))
                .average();
        if (process.onExit().join().exitValue() != 0 || rate.isEmpty()) {
            throw new IOException("pgbench failed: " + report.lines().limit(10).collect(Collectors.joining("\n")));
        }
        return Math.round(rate.getAsDouble());
    }

    private static void setLogging(Scratch sql, String what) throws SQLException {
        sql.run("alter system set log_statement = '" + what + "'");
        sql.run("select pg_reload_conf()");
    }

    private static String withValues(MatchResult statement) {
        Map<String, String> values = PARAMETER
                .matcher(Objects.toString(statement.group(2), ""))
                .results()
                .collect(Collectors.toMap(each -> each.group(1), each -> each.group(2)));
        return Pattern.compile("\\$(\\d+)")
                        .matcher(statement.group(1))
                        .replaceAll(each -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(each.group(1)))))
                + ";\n";
    }
}
