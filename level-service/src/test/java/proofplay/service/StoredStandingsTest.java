package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import proofplay.db.Database;

/** Standings that release 0.2.0 stored are rebuilt in the one ordering of runs. Board 1 is Synapse's, 2 and 4 a package's, and 3 Dusk's. */
class StoredStandingsTest {
    private static final String RELEASED = """
            insert into account (id, username, password_hash, created_at) overriding system value
                values (11, 'author', '', now()), (12, 'a', '', now()), (13, 'b', '', now()), (14, 'c', '', now());
            insert into game_package (sha256, info, file, module, starters, warnings, art) values ('p',
                '{"manifest": {"metrics": [{"id": "steps"}, {"id": "gems", "better": "higher"}]}}', '', '', '[]', '[]', '{}');
            insert into game (id, package) values ('walk', 'p');
            insert into level (id, author_id, game, title, description, tags, last_number, published_number, board_id, visibility, licence)
                select id, 11, game, '', '', '{}', 1, 1, board, 'public', 'cc0'
                from (values ('one', 'synapse', 1), ('two', 'walk', 2), ('three', 'dusk', 3), ('four', 'walk', 5)) l (id, game, board);
            insert into level_version (id, level_id, number, status, title, changelog, fingerprint, sha256, created_at, content, solution)
                overriding system value select id, level, id, 'published', '', '', '', '', now(), '{}', 'the same'
                from (values (1, 'one'), (2, 'two'), (3, 'three'), (4, 'four'), (5, 'four')) v (id, level);
            insert into proof values (1, '{"moves": 1, "links": 1, "ticks": 1}', true), (2, '{"steps": 162, "gems": 0}', true),
                (3, '{"score": 50, "jumps": 9}', true), (4, '{"steps": 7, "gems": 0}', false), (5, '{"steps": 7, "gems": 0}', true);
            insert into analysis values (1, '{"moves": 0, "links": 1}', true, null), (2, '{"steps": 162}', false, null), (3, '{"score": 80}', false, null);
            insert into run (id, board_id, player_id, status, metrics, hinted, struck, solution, solution_hash) overriding system value
                select id, board, player, 'accepted', metrics::json, hinted, struck, '{}', id from (values
                    (1, 1, 12, '{"moves": 0, "links": 2, "ticks": 3}', false, false),
                    (2, 1, 14, '{"moves": 0, "links": 1, "ticks": 4}', true, false),
                    (3, 1, 13, '{"moves": 0, "links": 1, "ticks": 4}', false, false),
                    (4, 1, 12, '{"moves": 0, "links": 1, "ticks": 5}', false, false),
                    (5, 2, 12, '{"steps": 160, "gems": 3}', false, false),
                    (6, 2, 13, '{"steps": 122, "gems": 1}', false, false),
                    (7, 2, 14, '{"steps": 100, "gems": 9}', false, true),
                    (8, 3, 12, '{"score": 90, "jumps": 5}', false, false),
                    (9, 3, 13, '{"score": 90, "jumps": 4}', false, false)) r (id, board, player, metrics, hinted, struck);
            insert into best_run values (1, 'moves', 12, 0, 1), (1, 'moves', 13, 0, 3), (1, 'moves', 14, 0, 2)""";

    private static Connection connection;

    @BeforeAll
    static void migrate() throws SQLException {
        Database database = TestDatabase.another(TestSite.shared().database());
        var flyway = Flyway.configure().dataSource(database.url(), database.user(), database.password());
        flyway.target("14").load().migrate();
        connection = database.connect();
        try (Statement statement = connection.createStatement()) {
            statement.execute(RELEASED);
        }
        flyway.target("15").load().migrate();
    }

    @AfterAll
    static void close() throws SQLException {
        connection.close();
    }

    @Test
    void tiesGoByTheOtherMetricsThenByHintsAndThenByTime() {
        assertThat(rows("select board_id, metric, array_agg(run_id order by sort_key) from best_run group by 1, 2"))
                .containsExactly(
                        "1,links,{3,2,4}",
                        "1,moves,{3,2,4}",
                        "1,ticks,{1,3,2}",
                        "2,gems,{5,6}",
                        "2,steps,{6,5}",
                        "3,jumps,{9,8}",
                        "3,score,{9,8}");
        assertThat(rows("select sort_key from best_run where run_id = 5 and metric = 'gems'"))
                .containsExactly("{-3,160,0,5}");
        assertThat(rows("select first_key, entries from leaderboard_block where board_id = 1"))
                .containsExactly("{},3", "{},3", "{},3");
    }

    @Test
    void recordsAndFrontiersLeaveOutHintedAndStruckRuns() {
        assertThat(rows("select run_id, held from board_record where metric in ('moves', 'steps')"))
                .containsExactly("1,f", "3,t", "5,f", "6,t");
        assertThat(rows("select run_id from frontier")).containsExactly("1", "3", "5", "6", "9");
    }

    @Test
    void turnBasedParBecomesTheBestVerifiedWinAndThoseConcernedAreTold() {
        assertThat(
                        rows(
                                "select board_id, replace(replace(metrics::text, '\"', ''), ' ', ''), optimal, source, run_id from par"))
                .containsExactly(
                        "1,{moves:0,links:1},t,solver,",
                        "2,{steps:122},f,player,6",
                        "3,{score:80},f,solver,",
                        "4,{steps:7},f,proof,",
                        "5,{steps:7},f,proof,");
        assertThat(rows("select account_id, level_id, kind from notification"))
                .containsExactly("11,two,par", "12,two,par");
    }

    /** Each row's values, joined by commas, in sorted order. */
    private static List<String> rows(String query) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true))
                .sql("select translate(found::text, '()\"', '') from (" + query + ") found order by 1")
                .query((row, index) -> row.getString(1))
                .list();
    }
}
