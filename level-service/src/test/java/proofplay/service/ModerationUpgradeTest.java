package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.Moderator.aLevel;
import static proofplay.testing.Samples.level;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.Notice;
import proofplay.db.Backup;
import proofplay.db.Database;
import proofplay.service.jobs.RecurringJob;
import proofplay.testing.Samples;

/** What moderation stored under schema 14 comes right. The accounts and levels are those that {@link OlderRulesTest} describes. */
class ModerationUpgradeTest {
    private static final String STORED = """
            create temporary view named as select (select id from account where username = 'admin') as admin,
                (select id from account where username = 'moderator') as author, (select id from account where username = 'marble') as fan,
                (select id from level where title = 'Paper lantern') as lantern, (select id from level where title = 'Zig-Zag Run') as zigzag,
                (select id from level where title = 'Don''t go') as held;
            insert into account (username, created_at, deleted, unlimited_until) values ('deleted #900', now(), true, now() + interval '2 hours');

            insert into audit_log (id, action, moderator_id, subject_kind, subject_id, account_id, reason, until, reverses) overriding system value
                select entry.id, action, admin, kind, subject, owner, reason, until, reverses from named, lateral (values
                    (101, 'hide', 'level', lantern, author, 'One', null::timestamptz, null::bigint),
                    (102, 'hide', 'level', lantern, author, 'Two', null, null),
                    (103, 'reverse', 'level', lantern, author, 'Granted', null, 101),
                    (104, 'lock-comments', 'level', zigzag, author, 'One', null, null),
                    (105, 'lock-comments', 'level', zigzag, author, 'Two', null, null),
                    (106, 'suspend', 'account', fan::text, fan, 'Long', now() + interval '9 days', null),
                    (107, 'suspend', 'account', fan::text, fan, 'Short', now() + interval '1 day', null),
                    (108, 'settings', null, null, null, 'Lifted the upload limits of leaver for 2 h', null, null),
                    (109, 'settings', null, null, null, 'Lifted the upload limits of marble for 5 h', null, null)
                ) entry (id, action, kind, subject, owner, reason, until, reverses);
            select setval(pg_get_serial_sequence('audit_log', 'id'), 200);
            insert into appeal (sanction_id, text, status) values (101, 'Please', 'granted'), (104, 'Unlock it', 'open');
            update level set hidden = id = lantern, comments_locked = id = zigzag, held = id = named.held from named;

            with opened as (insert into moderation_case (subject_kind, subject_id, account_id, level_id, urgency)
                select 'level', zigzag, author, zigzag, 8 from named returning id)
            insert into report (case_id, reason, urgency, details, quote)
                select id, 'rating-burst', 8, 'Rated within an hour by accounts under a day old: marble, leaver.', '' from opened;

            delete from notification;
            insert into notification (account_id, kind, actor_id, message, level_id, created_at)
                select author, 'commented', fan, 'Number ' || n, zigzag, now() + n * interval '20 ms' from named, generate_series(1, 5) n;
            insert into comment (level_id, author_id, body, hidden, created_at)
                select zigzag, fan, 'Words', n = 4, now() + n * interval '20 ms' + interval '15 ms' from named, unnest(array[2, 4]) n;
            """;

    private static TestSite site;
    private static ProofplayClient author;
    private static Moderator admin;

    @BeforeAll
    static void upgrade(@TempDir Path folder) throws Exception {
        Database old = TestDatabase.another(TestSite.shared().database());
        Backup.restore(Samples.ROOT.resolve("acceptance/src/test/resources/older-rules/0.1.0.zip"), old);
        Flyway.configure()
                .dataSource(old.url(), old.user(), old.password())
                .target("14")
                .load()
                .migrate();
        try (Connection connection = old.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(STORED);
        }
        Backup.write(old, folder.resolve("old.zip"));
        site = TestSite.restoredFrom(folder.resolve("old.zip"));
        site.beans(RecurringJob.class).stream()
                .filter(job -> job.name().equals("enforce-replacements"))
                .forEach(RecurringJob::run);
        author = site.signIn("moderator");
        admin = new Moderator(site.admin());
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aMeasureThatWasRecordedTwiceIsInForceOnceOrNotAtAllIfItsAppealWasGranted() {
        assertThat(author.level(titled("Paper lantern")).hidden()).isFalse();
        assertThat(admin.api().moderation().log("", null).items())
                .filteredOn(entry -> entry.id() > 100 && entry.inForce())
                .map(entry -> entry.id() + " " + entry.appeal())
                .containsExactly("106 null", "105 open");
    }

    @Test
    void aHeldLevelWithNoOpenCaseGetsOne() {
        assertThat(admin.flagsOn(titled("Don't go"))).containsExactly("new-member");
    }

    @Test
    void noticesOfCommentsThatAreGoneGoToo() {
        assertThat(author.community().notifications(null).items())
                .filteredOn(notice -> notice.kind().equals("commented"))
                .map(Notice::message)
                .containsExactly("Number 2");
    }

    @Test
    void aDeletedMembersNameLeavesTheLogAndTheFlags() {
        assertThat(admin.api().moderation().log("Lifted", null).items())
                .map(entry -> entry.account() + ": " + entry.reason())
                .containsExactly(
                        "marble: Lifted the upload limits for 5 h", "deleted #900: Lifted the upload limits for 2 h");
        assertThat(admin.openCase(aLevel(titled("Zig-Zag Run")))
                        .orElseThrow()
                        .reports()
                        .getFirst()
                        .details())
                .endsWith(": marble, a deleted account.");
    }

    private static String titled(String title) {
        return author.authoring().levels(null).items().stream()
                .filter(level -> level.title().equals(title))
                .findFirst()
                .orElseThrow()
                .id();
    }
}
