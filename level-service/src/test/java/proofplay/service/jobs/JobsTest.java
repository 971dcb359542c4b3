package proofplay.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ApiException;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class JobsTest {
    private final TestSite site = TestSite.shared();

    /** The verifier holds the flood back, so the outcome does not rest on how long any run takes. */
    @Test
    void aFloodIsRefusedAndOthersGoAheadOfIt() throws Exception {
        ProofplayClient flooder = site.member();
        ProofplayClient other = site.member();
        String id = publish(flooder, level("Flooded"));
        List<RunSummary> flood = new ArrayList<>();
        RunSummary late;

        try (AutoCloseable held = site.verifier().holdBack("ghost")) {
            ApiException.Refused refused = refusal(() -> IntStream.range(0, 300)
                    .forEach(i -> flood.add(
                            flooder.submitRun(id, 1, Samples.solution(SOLUTION.replace("lamp", "ghost" + i))))));
            assertThat(refused.status()).isEqualTo(429);
            late = other.awaitVerdict(other.submitRun(id, 1, Samples.solution(SOLUTION)), PATIENCE);
            assertThat(late.status()).isEqualTo(RunStatus.ACCEPTED);
        }
        flood.forEach(run -> flooder.awaitVerdict(run, PATIENCE));

        assertThat(site.column("select id from run where board_id = (select id from level_version where level_id = '"
                        + id + "') order by xmin::text::bigint"))
                .startsWith(late.id())
                .hasSize(201);
    }

    /** Statistics that show an empty queue lead PostgreSQL to the plan in which a lease of one statement takes too much. */
    @Test
    void workersLeaseNoMoreJobsThanTheyCanRun() throws Exception {
        ProofplayClient member = site.member();
        publish(member, level("Leased"));
        Polling.until(site.bean(Jobs.class)::counts, counts -> counts.awaited() == 0, PATIENCE);
        site.execute("vacuum (analyze, truncate off) quick_job");
        long leased;

        try (AutoCloseable held = site.verifier().holdBack("Leased")) {
            site.execute("""
        insert into quick_job (task_name, task_instance, task_data, execution_time, picked, version, priority)
        select 'prove-version', repeat('0', n) || (select max(id) from level_version where title = 'Leased'),
            convert_to(json_build_object('account', n, 'request', '')::text, 'UTF8'), now(), false, 1, -n
        from generate_series(1, 40) n""");
            do {
                leased = site.column("select 1 from quick_job where picked").size();
            } while (leased < JobQueue.QUICK.workers);
        }

        assertThat(leased).isEqualTo(JobQueue.QUICK.workers);
    }

    @Test
    void aQuietAccountsJobIsQueuedAheadOfABusyOnesBacklog() throws Exception {
        ProofplayClient busy = site.member();
        String id = publish(busy, level("Queued"));

        try (AutoCloseable held = site.verifier().holdBack("ghost")) {
            List<String> backlog = IntStream.range(0, 4)
                    .mapToObj(i -> busy.submitRun(id, 1, Samples.solution(SOLUTION.replace("lamp", "ghost" + i)))
                            .id())
                    .toList();
            String late = site.member()
                    .submitRun(id, 1, Samples.solution(SOLUTION.replace("lamp", "ghost")))
                    .id();

            assertThat(
                            site.column(
                                    "select task_instance from quick_job where task_name = 'replay-run' order by priority desc, task_instance::bigint"))
                    .containsSubsequence(backlog.get(0), late, backlog.get(1), backlog.get(2), backlog.get(3));
        }
    }

    @Test
    void aFullQueueTurnsRunsAwayUntilItHasDrained() throws Exception {
        String name = site.member().me().username();
        String token = site.token(name);
        String runs = site.url() + "/api/v1/levels/" + publish(site.signIn(name), level("Busy")) + "/versions/1/runs";
        AtomicInteger tries = new AtomicInteger();
        Supplier<HttpResponse<String>> submit = () -> Calls.raw(
                "POST",
                runs,
                SOLUTION.replace("lamp", "ghost" + tries.incrementAndGet()),
                "Authorization",
                "Bearer " + token);
        HttpResponse<String> refused;
        try {
            site.execute(
                    "insert into art_job (task_name, task_instance, execution_time, picked, version) select 'filler', n, now() + interval '1 day', false, 1 from generate_series(0, 20000) n");
            refused = Polling.until(submit, answer -> answer.statusCode() != 202, PATIENCE);
        } finally {
            site.execute("delete from art_job where task_name = 'filler'");
        }

        assertThat(Polling.until(submit, answer -> answer.statusCode() != 503, PATIENCE)
                        .statusCode())
                .isEqualTo(202);
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).contains("30");
    }

    @Test
    void theSweepDeletesWhatHasExpiredAndNothingElse() throws Exception {
        ProofplayClient member = site.member();
        site.visitor().account().startDeviceSignIn();
        site.execute("update device_code set expires_at = now() - interval '1 second'");
        site.visitor().account().startDeviceSignIn();

        site.bean(Sweep.class).run();

        assertThat(site.column("select hash from device_code")).hasSize(1);
        assertThat(status(member::me)).isEqualTo(200);
    }
}
