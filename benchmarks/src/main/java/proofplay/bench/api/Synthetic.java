package proofplay.bench.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.db.SearchText;
import proofplay.rules.Budget;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;

/** Fills a scratch database with members, levels, ratings and runs, straight through SQL. */
public final class Synthetic {
    /** So many of the members have a token. */
    static final int SIGNED_IN = 5000;

    /** The words of titles, descriptions and tags, the commonest first. */
    static final List<String> WORDS = words(5000);

    /** So many of the first words are tags too. */
    static final int TAGS = 50;

    private static final int AUTHORS = 50_000;

    private final Scratch sql;
    private final long firstAccount;
    private int levels;

    /** Every version is a copy of {@code level}, which {@code solution} wins at par. */
    public Synthetic(Scratch sql, Level level, Solution solution) throws SQLException {
        this.sql = sql;

        firstAccount = sql.number("select max(id) + 1 from account");
        // The rows are right by construction, so their references go unchecked.
        sql.run(
                "set session_replication_role = replica; set maintenance_work_mem = '1GB'; set work_mem = '256MB'; select setseed(0.5)");
        sql.run(
                "create temporary table vocabulary (place int primary key, id bigint, word text, keys int[]); create temporary table sample (content text, solution text, sha256 text, par json)");
        sql.run(
                "insert into vocabulary select * from json_populate_recordset(null::vocabulary, ?::json)",
                Json.write(vocabulary()));
        String content = GameFiles.toJson(level);
        Verdict.Solved win = (Verdict.Solved) level.verify(solution, Budget.standard());
        sql.run(
                "insert into sample values (?, ?, ?, ?::json)",
                content,
                GameFiles.toJson(solution),
                Fingerprint.sha256(content),
                Json.write(win.metrics()));
        sql.run(
                "insert into account (username, created_at) select 'synthetic' || n, now() - interval '1 year' from generate_series(0, 99999) n");
        sql.run(
                "insert into token (hash, account_id, label) select encode(sha256(('token' || n)::bytea), 'hex'), ? + 60000 + n, '' from generate_series(0, ? - 1) n",
                firstAccount,
                SIGNED_IN);
        sql.run("analyze vocabulary, sample");
    }

    /** These members have published nothing, so they may rate anything. */
    public static String token(int member) {
        return "token" + member;
    }

    /** Indexes are dropped for the load and built again from their own definitions, which is much quicker. */
    public void growTo(int total) throws SQLException, IOException {
        String plain =
                " from pg_indexes where tablename in ('level', 'search_word', 'level_version', 'rating') and indexdef not like '%UNIQUE%'";
        List<String> definitions = sql.column("select indexdef" + plain);
        sql.run("drop index " + String.join(", ", sql.column("select indexname" + plain)));
        try (InputStream script =
                Objects.requireNonNull(Synthetic.class.getResourceAsStream("/synthetic-levels.sql"))) {
            sql.run(new String(script.readAllBytes(), UTF_8)
                    .replace(":first", String.valueOf(levels + 1))
                    .replace(":last", String.valueOf(total))
                    .replace(":accounts", String.valueOf(firstAccount)));
        }
        for (String definition : definitions) {
            sql.run(definition);
        }
        levels = total;
        settle("");
    }

    /** Gives the most played Synapse level a run by each of the 100,000 members, with metrics that trade against each other, and returns its id. */
    public String crowdOneLevel() throws SQLException {
        String id = sql.column(
                        "select id from level where listed and game = 'synapse' order by played_score desc, serial desc limit 1")
                .getFirst();
        sql.run("""
                insert into run (board_id, player_id, status, verdict, metrics, hinted, solution, solution_hash)
                select v.id, ? + n, 'accepted', 'solved', json_build_object('moves', moves, 'links', links, 'ticks', ticks), false, '{}', n
                from level_version v, (select n, moves, links, 80 - 3 * moves - 2 * links + (sqrt(random()) * 60)::int as ticks
                    from (select n, random(0, 8) as moves, random(1, 11) as links from generate_series(0, 99999) n) tried) scored where level_id = ?""", firstAccount, id);
        rank();
        return id;
    }

    /** Gives levels what a page shows besides: a starter level's picture, five players on each leaderboard, and three comments. */
    public void enliven(List<String> ids) throws SQLException {
        sql.run(
                "create temporary table lively as select id as board, level_id from level_version where level_id = any(?)",
                (Object) ids.toArray(String[]::new));
        sql.run(
                "insert into thumbnail select board, (select png from thumbnail order by length(png) desc offset 30 limit 1) from lively");
        sql.run("""
                insert into run (board_id, player_id, status, verdict, metrics, hinted, solution, solution_hash)
                select board, ? + n, 'accepted', 'solved', json_build_object('moves', 8 - n, 'links', 6, 'ticks', 6 + n), false, '{}', n
                from lively, generate_series(1, 5) n""", firstAccount);
        rank();
        sql.run("""
                insert into comment (level_id, author_id, body, created_at)
                select level_id, ? + n, 'A fine level. The trick is to ||move the *relay* first||.', now() from lively, generate_series(1, 3) n""", firstAccount);
        settle("thumbnail, comment");
    }

    /** Ranks the runs that were inserted, as level-service would. Each is its player's only one on its board, and has Synapse's metrics. */
    private void rank() throws SQLException {
        sql.run("""
                create temporary table scored as select id, board_id, player_id, (metrics ->> 'moves')::bigint as a,
                    (metrics ->> 'links')::bigint as b, (metrics ->> 'ticks')::bigint as c
                from run r where solution = '{}' and not exists (select from best_run where run_id = r.id)""");
        sql.run("""
                insert into best_run select board_id, metric, player_id, scores || array[0, id], id
                from scored, lateral (values ('moves', array[a, b, c]), ('links', array[b, a, c]), ('ticks', array[c, a, b])) sorted (metric, scores)""");
        sql.run("""
                insert into leaderboard_block select board_id, metric, case when block = 0 then '{}' else min(sort_key) end, count(*)
                from (select *, (row_number() over (partition by board_id, metric order by sort_key) - 1) / 192 as block
                    from best_run where run_id in (select id from scored)) numbered group by board_id, metric, block""");
        sql.run("""
                insert into board_record select board_id, metric, run_id, player_id, sort_key, sort_key = best
                from (select *, min(sort_key) over (partition by board_id, metric order by run_id) as so_far,
                        min(sort_key) over (partition by board_id, metric) as best
                    from best_run where run_id in (select id from scored)) history where sort_key = so_far""");
        sql.run("""
                with first as (select min(id) as id, board_id, a, b, c from scored group by 2, 3, 4, 5)
                insert into frontier select id, board_id, array[a, b, c] from first r where not exists (
                    select from first e where e.board_id = r.board_id and e.id <> r.id and e.a <= r.a and e.b <= r.b and e.c <= r.c)""");
        sql.run("drop table scored");
        settle("run, best_run, leaderboard_block, board_record, frontier");
    }

    private void settle(String tables) throws SQLException {
        sql.run("vacuum analyze " + tables);
        sql.run("checkpoint");
    }

    /** Tags have the places after the words, and an author's name has the negative of their id. */
    private List<Map<String, Object>> vocabulary() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (String word : WORDS) {
            rows.add(entry(rows.size(), word));
        }
        for (String tag : WORDS.subList(0, TAGS)) {
            rows.add(Map.of("place", rows.size(), "id", SearchText.tagId(tag), "word", tag, "keys", List.of()));
        }
        for (int n = 0; n <= AUTHORS; n++) {
            rows.add(entry(-firstAccount - n, "synthetic" + n));
        }
        return rows;
    }

    private static Map<String, Object> entry(long place, String word) {
        return Map.of("place", place, "id", SearchText.id(word), "word", word, "keys", SearchText.indexKeys(word));
    }

    private static List<String> words(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> word(random)).distinct().limit(count).toList();
    }

    private static String word(Random random) {
        return IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(syllable ->
                        "" + "bcdfghjklmnprstvwz".charAt(random.nextInt(18)) + "aeiou".charAt(random.nextInt(5)))
                .collect(Collectors.joining());
    }
}
