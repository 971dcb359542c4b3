package proofplay.bench.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.db.SearchText;
import proofplay.rules.Fingerprint;

/** Fills a scratch database with members, levels, ratings and runs, straight through SQL. */
public final class Synthetic {
    /** So many of the members have a token. */
    public static final int SIGNED_IN = 5000;

    private static final int WORDS = 5000;

    private final Scratch sql;
    private final long firstAccount;
    private final List<String> vocabulary;
    private int levels;

    /** Every version is a copy of {@code level}, which {@code solution} wins. */
    public Synthetic(Scratch sql, String level, String solution) throws SQLException {
        this.sql = sql;
        Random random = new Random(1);
        vocabulary = Stream.generate(() -> word(random)).distinct().limit(WORDS).toList();
        firstAccount = sql.number("select max(id) + 1 from account");
        // The rows are right by construction, so their references go unchecked.
        sql.run(
                "set session_replication_role = replica; set maintenance_work_mem = '1GB'; set work_mem = '256MB'; select setseed(0.5)");
        sql.run(
                "create temporary table vocabulary (place int primary key, word text, keys int[]); create temporary table sample (content text, solution text, sha256 text)");
        for (int n = 0; n < WORDS; n++) {
            sql.run(
                    "insert into vocabulary values (?, ?, ?)",
                    n,
                    vocabulary.get(n),
                    SearchText.indexKeys(List.of(vocabulary.get(n))));
        }
        sql.run("insert into sample values (?, ?, ?)", level, solution, Fingerprint.sha256(level));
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

    /** A word, as common as it is in the levels. */
    public String someWord(Random random) {
        return vocabulary.get((int) (Math.pow(random.nextDouble(), 3) * (WORDS - 1)));
    }

    public String someTag(Random random) {
        return vocabulary.get(random.nextInt(50));
    }

    /** Indexes are dropped for the load and built again from their own definitions, which is much quicker. */
    public void growTo(int total) throws SQLException, IOException {
        String plain =
                " from pg_indexes where tablename in ('level', 'level_search', 'level_version', 'rating') and indexdef not like '%UNIQUE%'";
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

    /** Gives the most rated Synapse level a run by each of the 100,000 members, and returns its id. */
    public String crowdOneLevel() throws SQLException {
        String id = sql.column(
                        "select id from level where listed and game = 'synapse' order by played_score desc, serial desc limit 1")
                .getFirst();
        sql.run("""
    insert into run (version_id, player_id, status, verdict, metrics, hinted, solution, solution_hash)
    select v.id, ? + n, 'accepted', 'solved', json_build_object('moves', n % 9, 'links', 1 + n % 11, 'ticks', 3 + n % 97), false, '{}', n
    from level_version v, generate_series(0, 99999) n where level_id = ?""", firstAccount, id);
        sql.run(
                "insert into best_run select version_id, key, player_id, value::bigint, id from run, json_each_text(metrics)");
        settle("run, best_run");
        return id;
    }

    /** Ids of Synapse levels, the popular ones more often. */
    public List<String> someLevels(int count) throws SQLException {
        return sql.column("""
    select level_id from rating tablesample bernoulli (1) join level on id = level_id
    where game = 'synapse' order by random() limit\s""" + count);
    }

    private void settle(String tables) throws SQLException {
        sql.run("vacuum analyze " + tables);
        sql.run("checkpoint");
    }

    private static String word(Random random) {
        return IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(syllable ->
                        "" + "bcdfghjklmnprstvwz".charAt(random.nextInt(18)) + "aeiou".charAt(random.nextInt(5)))
                .collect(Collectors.joining());
    }
}
