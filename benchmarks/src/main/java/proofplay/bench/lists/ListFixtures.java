package proofplay.bench.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.bench.api.Scratch;

/** Grows each kind of list to one size, behind pages of its own. Accounts, levels and versions are copied in SQL, and all else goes through the API. */
public final class ListFixtures {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String VISITOR = "";

    /** A collection holds 2,000 levels at most. */
    private static final int PER_COLLECTION = 5;

    private final ProofplayClient service;
    private final String admin;
    private final Scratch sql;
    private final int size;
    private final Map<String, View> views = new LinkedHashMap<>();
    private int authors;

    /** A page, and the token of whoever opens it. */
    public record View(String path, String token) {}

    private record Published(String id, String author) {
        String page() {
            return "/levels/" + id;
        }
    }

    public ListFixtures(ProofplayClient service, String admin, Scratch sql, int size) {
        this.service = service;
        this.admin = admin;
        this.sql = sql;
        this.size = size;
    }

    /** The pages to time, by the list behind each. */
    public Map<String, View> grow() throws SQLException {
        accounts("select 'member" + size + "-' || n from generate_series(0, " + (size - 1) + ") n");
        records();
        players();
        comments();
        ratingsAndFollowers();
        reports();
        versions();
        levels();
        return views;
    }

    private void records() throws SQLException {
        Published level = publish(null);
        each("records", i -> win(member(0), level, size - i));
        views.put("records: level", new View(level.page(), VISITOR));
        views.put("records: level, for their holder", new View(level.page(), member(0)));
    }

    private void players() throws SQLException {
        Published level = publish(null);
        each("players", i -> win(member(i), level, 1 + i * 50 / size));
        views.put("players: level, for the last of them", new View(level.page(), member(size - 1)));
        views.put("players: Studio", new View("/studio", level.author()));
    }

    private void comments() throws SQLException {
        Published commented = publish(null);
        each("comments", i -> as(member(i)).community().comment(commented.id(), "Comment " + i));
        views.put("comments: level", new View(commented.page(), VISITOR));
        views.put("notifications", new View("/notifications", commented.author()));
        Published discussed = publish(null);
        long thread = as(member(0)).community().comment(discussed.id(), "First").id();
        each("replies", i -> as(member(i)).community().reply(discussed.id(), thread, "Reply " + i));
        views.put("replies to one comment: level", new View(discussed.page(), VISITOR));
    }

    private void ratingsAndFollowers() throws SQLException {
        Published level = publish(null);
        each("ratings and followers", i -> {
            as(member(i)).rate(level.id(), 1 + i % 5);
            as(member(i)).community().follow(level.author(), true);
        });
        views.put("ratings: level", new View(level.page(), member(0)));
        views.put("ratings: Studio", new View("/studio", level.author()));
        views.put("followers: profile", new View("/members/" + level.author(), VISITOR));
    }

    private void reports() throws SQLException {
        Published level = publish(null);
        Subject subject = new Subject(Subject.Kind.LEVEL, level.id());
        each("reports", i -> as(member(i)).moderation().report(Report.of(subject, ReportReason.SPAM, "Report " + i)));
        long number = sql.number("select id from moderation_case where subject_id = '" + level.id() + "'");
        views.put("reports: case", new View("/admin/cases/" + number, admin));
    }

    private void versions() throws SQLException {
        Published level = publish(null);
        copy("level_version", "level_id = '" + level.id() + "'", Map.of("number", "n + 1", "same_board_as", "t.id"));
        sql.run("update level set last_number = ?, published_number = ? where id = ?", size + 1, size + 1, level.id());
        views.put("versions: level", new View(level.page(), VISITOR));
        views.put("versions: Studio", new View("/studio", level.author()));
        copy("token", "hash = encode(sha256('" + level.author() + "'), 'hex')", Map.of("hash", "hash || n"));
        views.put("sign-ins: Settings", new View("/settings", level.author()));
    }

    /** One author's remixes of one level, on each of which one member holds the record. */
    private void levels() throws SQLException {
        Published source = publish(null);
        Published remix = publish(source.id());
        String holder = author();
        ProofplayClient player = as(holder);
        player.awaitVerdict(player.submitRun(remix.id(), 1, solution(1), false), PATIENCE);
        String board = sql.column("select board_id from level where id = '" + remix.id() + "'")
                .getFirst();
        String run = sql.column("select id from run where board_id = " + board).getFirst();
        // Negative numbers, which the platform's own never meet, and ids of a level id's own letters.
        String number = "-(n + " + size + ")";
        String id = "translate(lpad((n + " + size + ")::text, 8, '0'), '01', 'bc')";
        copy("level", "id = '" + remix.id() + "'", Map.of("id", id, "board_id", number));
        copy("level_version", "id = " + board, Map.of("id", number, "level_id", id, "fingerprint", id));
        copy("run", "id = " + run, Map.of("id", number, "board_id", number));
        copy("best_run", "run_id = " + run, Map.of("run_id", number, "board_id", number));
        copy("board_record", "run_id = " + run, Map.of("run_id", number, "board_id", number));
        copy("play", "level_id = '" + remix.id() + "'", Map.of("level_id", id));
        copy("par", "board_id = " + board, Map.of("board_id", number, "run_id", "null"));
        views.put("levels: profile", new View("/members/" + remix.author(), VISITOR));
        views.put("levels: Studio", new View("/studio", remix.author()));
        views.put("remixes: level", new View(source.page(), VISITOR));
        views.put("records held: profile", new View("/members/" + holder, VISITOR));
        List<String> held = sql.column("select id from level where remix_of = '" + source.id() + "' limit "
                + Math.max(100, size / PER_COLLECTION));
        String collection = player.collections()
                .create(new LevelCollection.Edit("Remixes", null, true))
                .id();
        player.collections().lead(collection, held);
        views.put("levels: collection", new View("/collections/" + collection, VISITOR));
        views.put(
                "levels: collection, for a member who has beaten them all",
                new View("/collections/" + collection, holder));
    }

    /** Copies the rows that meet a condition once for each {@code n} up to the size, with some columns changed. */
    private void copy(String table, String condition, Map<String, String> changed) throws SQLException {
        List<String> columns =
                new ArrayList<>(sql.column("select column_name from information_schema.columns where table_name = '"
                        + table + "' and is_generated = 'NEVER' and is_identity = 'NO'"));
        changed.keySet().stream().filter(name -> !columns.contains(name)).forEach(columns::add);
        sql.run("insert into " + table + " (" + String.join(", ", columns) + ") overriding system value select "
                + String.join(
                        ", ",
                        columns.stream()
                                .map(name -> changed.getOrDefault(name, "t." + name))
                                .toList())
                + " from " + table + " t, generate_series(1, " + size + ") n where " + condition);
        sql.run("analyze " + table);
    }

    /** A corridor of its own length, by an author of its own. */
    private Published publish(@Nullable String remixOf) throws SQLException {
        String author = author();
        String floor = " ".repeat(authors + (size > 100 ? 20 : 0));
        String wall = "#".repeat(floor.length() + 6);
        String level = "{format: 1, game: sokoban, title: Corridor, board: ['%s', '#%s @$.#', '%s']}"
                .formatted(wall, floor, wall);
        ProofplayClient api = as(author);
        return new Published(
                api.awaitVerdict(
                                api.authoring()
                                        .publish(
                                                level.getBytes(UTF_8),
                                                solution(0),
                                                new LevelSettings(null, Licence.CC0, remixOf)),
                                PATIENCE)
                        .id(),
                author);
    }

    private void win(String player, Published level, int detours) {
        while (true) {
            try {
                as(player).submitRun(level.id(), 1, solution(detours), false);
                return;
            } catch (ApiException.Refused e) {
                if (e.status() != 429) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            }
        }
    }

    private static byte[] solution(int detours) {
        return ("{\"format\": 1, \"game\": \"sokoban\", \"moves\": \"" + "lr".repeat(detours) + "r\"}").getBytes(UTF_8);
    }

    private void each(String what, IntConsumer step) {
        System.err.println("Adding " + size + " " + what + ".");
        IntStream.range(0, size).forEach(step);
    }

    private String author() throws SQLException {
        String name = "author" + size + "-" + ++authors;
        accounts("select '" + name + "'");
        return name;
    }

    /** Each one's token is its name. */
    private void accounts(String names) throws SQLException {
        sql.run("""
                with made as (insert into account (username, created_at) select name, now() - interval '1 year' from (%s) names (name) returning *)
                insert into token (hash, account_id, label) select encode(sha256(username::bytea), 'hex'), id, '' from made""".formatted(names));
    }

    private String member(int number) {
        return "member" + size + "-" + number;
    }

    private ProofplayClient as(String token) {
        return service.withToken(token);
    }
}
