package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import proofplay.db.Database;

class DraftsMigrationTest {
    @Test
    void draftsOfTheLastReleaseGetTheirBasesAndTheirPermissions() throws SQLException {
        Database database = TestDatabase.another(TestSite.shared().database());
        DriverManagerDataSource source =
                new DriverManagerDataSource(database.url(), database.user(), database.password());
        JdbcTemplate jdbc = new JdbcTemplate(source);
        Flyway.configure().dataSource(source).target("14").load().migrate();
        jdbc.execute("""
            insert into account (id, username, created_at) overriding system value values (101, 'ada', now()), (102, 'bo', now());
            insert into level (id, author_id, game, title, description, tags, last_number, visibility, licence) values
                ('open', 101, 'synapse', 'Paper', '', '{}', 2, 'public', 'cc-by'),
                ('closed', 101, 'synapse', 'Closed', '', '{}', 0, 'public', 'all-rights-reserved');
            insert into level_version (level_id, number, status, title, changelog, fingerprint, sha256, created_at, content) values
                ('open', 1, 'published', '', '', '', '', now(), '{"title":"Papr","tags":["a"]}'),
                ('open', 2, 'published', '', 'Changes the title and tags.', '', '', now(), '{"title":"Paper"}');
            insert into draft (account_id, title, level, solution, updates, remix_of) values
                (101, 'before', '{"title":"Papr","description":"Mine","tags":["a"]}', '', 'open', null),
                (101, 'after', '{"title":"Paper","walls":[]}', '', 'open', null),
                (101, 'typed', 'title: [unclosed', '', 'open', null),
                (102, 'free', '', '', null, 'open'),
                (102, 'relicensed', '', '', null, 'closed')""");

        Flyway.configure().dataSource(source).target("16").load().migrate();

        assertThat(jdbc.queryForList(
                        "select concat_ws(' ', title, base_version, shares_alike) from draft order by id",
                        String.class))
                .containsExactly("before 1", "after 2", "typed 2", "free f", "relicensed t");
        assertThat(jdbc.queryForList(
                        "select concat_ws(' ', author_id, from_file) from level_version order by number", String.class))
                .containsExactly("101 t", "101 f");
    }
}
