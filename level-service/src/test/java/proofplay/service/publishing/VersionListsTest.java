package proofplay.service.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionSummary;
import proofplay.service.TestSite;
import proofplay.service.ids.LevelId;
import proofplay.testing.Samples;

class VersionListsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final String id = publish(author, level("Piled up"));

    @Test
    void aPageOfVersionsOrOfUploadsReadsNoMoreRowsThanItShows() {
        LevelQueries queries = site.bean(LevelQueries.class);
        JdbcClient jdbc = site.bean(JdbcClient.class);
        LevelView level = queries.find(new LevelId(id)).orElseThrow();
        site.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            transaction.setRollbackOnly();
            jdbc.sql("""
                insert into level_version (level_id, number, status, title, changelog, fingerprint, sha256, created_at, content)
                select ?, n, case when n < 3000 then 'published' else 'rejected' end, '', '', '', '', now(), '' from generate_series(2, 6000) n""").param(id).update();
            jdbc.sql("analyze level_version").update();
            long before = rowsRead(jdbc);

            assertThat(queries.versionsOf(level.id(), true, Long.MAX_VALUE, 25)).hasSize(25);
            assertThat(queries.versionsOf(level.id(), false, Long.MAX_VALUE, 25))
                    .hasSize(25);
            assertThat(queries.versionsBy(level.authorId(), Long.MAX_VALUE, 25)).hasSize(25);

            assertThat(rowsRead(jdbc) - before).isBetween(75L, 150L);
        });
    }

    @Test
    void theVersionsPublishedBeforeOneComeInOneRequest() {
        Samples.revise(author, id, level("Second"));
        Samples.revise(author, id, level("Third"));

        assertThat(site.visitor().authoring().publishedBefore(id, 3).items())
                .extracting(VersionSummary::version)
                .containsExactly(2, 1);
    }

    private static long rowsRead(JdbcClient jdbc) {
        return jdbc.sql(
                        "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = 'level_version'")
                .query(Long.class)
                .single();
    }
}
