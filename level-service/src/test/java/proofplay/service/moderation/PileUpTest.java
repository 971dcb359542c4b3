package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.service.access.Caller;
import proofplay.service.access.CallerLookup;
import proofplay.service.comments.Comments;
import proofplay.service.http.Paging;
import proofplay.service.ids.CaseId;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** A page reads a bounded number of rows, whatever lies behind it. The piles are made in a transaction that is rolled back. */
class PileUpTest {
    private static final String PILES = """
            create temporary table pile on commit drop as select n, :author as author, :writer as writer, :level as level from generate_series(1, 10000) n;
            insert into comment (level_id, author_id, body) select level, writer, 'Shown' from pile;
            insert into comment (level_id, author_id, body, thread_id, reply_to)
                select level, writer, 'Reply', first, first from pile, (select max(id) as first from comment) newest;
            insert into comment (level_id, author_id, body, removed) select level, writer, 'Removed', true from pile;
            insert into notification (account_id, kind, actor_id, message, level_id, hidden)
                select author, 'commented', writer, 'commented', level, hidden from pile, unnest(array[false, true]) hidden order by hidden;
            insert into moderation_case (subject_kind, subject_id, account_id, urgency)
                select 'comment', -n - 10000 * urgency, writer, urgency from pile, unnest(array[0, 3]) urgency;
            insert into report (case_id, reporter_id, reason, urgency, details, quote) select :case, author, 'spam', 5, '', '' from pile;
            insert into audit_log (action, moderator_id, subject_kind, subject_id, account_id, reason)
                select 'warn', writer, 'account', author, author, 'Number ' || n from pile;
            analyze comment, notification, moderation_case, report, audit_log""";

    private static final String ROWS_READ = """
            select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class
            where relname ~ '^(comment|notification|moderation_case|report|audit_log)' and relkind in ('r', 'i')""";

    private final TestSite site = TestSite.shared();
    private final JdbcClient jdbc = site.bean(JdbcClient.class);

    @Test
    void noPageReadsWhatMembersHavePiledUpBehindIt() throws Exception {
        ProofplayClient member = site.member();
        String id = publish(member, level("Popular"));
        site.member().moderation().report(Report.of(new Subject(Subject.Kind.LEVEL, id), ReportReason.DANGEROUS, ""));
        CaseId reported =
                new CaseId(Long.valueOf(site.column("select id from moderation_case where subject_id = '" + id + "'")
                        .getFirst()));
        Caller author = caller(member);
        Caller writer = caller(site.member());
        Caller moderator = caller(site.moderator());
        LevelView level = site.bean(LevelFinder.class).level(id, null);
        Comments comments = site.bean(Comments.class);
        Notifications notifications = site.bean(Notifications.class);
        CaseQueue queue = site.bean(CaseQueue.class);
        AuditLog log = site.bean(AuditLog.class);
        Paging first = new Paging(null, null);
        Map<String, Runnable> pages = new LinkedHashMap<>();
        pages.put("a visitor's comments", () -> comments.under(level, null, first));
        pages.put("the writer's comments", () -> comments.under(level, writer, first));
        pages.put("a moderator's comments", () -> comments.under(level, moderator, first));
        pages.put("inbox", () -> ReflectionTestUtils.invokeMethod(notifications, "of", author.id(), first));
        pages.put("unread count", () -> notifications.countUnread(author.id()));
        pages.put("backlog", () -> queue.backlog(moderator));
        pages.put("queue", () -> queue.list(moderator, true, first));
        pages.put(
                "queue, far down",
                () -> queue.list(moderator, true, new Paging(null, "-3." + (reported.value() + 19000))));
        pages.put("closed cases", () -> queue.list(moderator, false, first));
        pages.put("case", () -> queue.file(moderator, reported, null));
        pages.put("log", () -> log.search(moderator, "", first));
        pages.put("standing", () -> log.sanctionsAgainst(author, first));
        pages.put(
                "options",
                () -> site.bean(MeasureOptions.class)
                        .of(moderator, new Subject(Subject.Kind.ACCOUNT, author.username())));

        Map<String, Long> read = new LinkedHashMap<>();
        site.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            transaction.setRollbackOnly();
            jdbc.sql(PILES.replace(":author", author.id() + "::bigint")
                            .replace(":writer", writer.id() + "::bigint")
                            .replace(":level", "'" + id + "'::text")
                            .replace(":case", reported.toString()))
                    .update();
            pages.forEach((name, page) -> {
                long before = rowsRead();
                page.run();
                read.put(name, rowsRead() - before);
            });
        });

        // The two counts stop at 1,000.
        assertThat(read).allSatisfy((name, rows) -> assertThat(rows).as(name).isLessThan(1500));
        assertThat(read.get("unread count")).isPositive();
    }

    private long rowsRead() {
        return jdbc.sql(ROWS_READ).query(Long.class).single();
    }

    private Caller caller(ProofplayClient member) {
        return site.bean(CallerLookup.class)
                .byToken(site.token(member.me().username()))
                .orElseThrow();
    }
}
