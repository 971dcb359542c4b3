package proofplay.service.ratelimits;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class RateLimitsTest {
    private final TestSite site = TestSite.shared();

    @BeforeEach
    void turnOn() {
        site.setRateLimits(true);
    }

    @AfterEach
    void turnOff() {
        site.setRateLimits(false);
    }

    @Test
    void eachMemberHasTheirOwnAllowance() {
        ProofplayClient eager = site.member();
        String id = publish(eager, level("Limited"));
        Map<String, Consumer<ProofplayClient>> calls = Map.of(
                "uploads", member -> upload(member, "nonsense"),
                "runs", member -> member.submitRun(id, 1, Samples.solution(SOLUTION)),
                "comments", member -> member.community().comment(id, "Again"),
                "reports",
                        member -> member.moderation()
                                .report(Report.of(new Subject(Subject.Kind.LEVEL, id), ReportReason.SPAM, "")));
        ProofplayClient calm = site.member();

        calls.forEach((what, call) -> {
            assertThat(IntStream.range(0, 400).anyMatch(i -> status(() -> call.accept(eager)) == 429))
                    .as(what)
                    .isTrue();
            assertThat(status(() -> call.accept(calm))).as(what).isNotEqualTo(429);
        });
    }

    @Test
    void anAdminLiftsTheLimitOnUploadsForAWhile() throws Exception {
        ProofplayClient member = site.member();
        AccountInfo me = member.me();
        Runnable upload = () -> Samples.upload(member, Samples.level("Imported"));
        String account = "#"
                + site.column("select id from account where username = '" + me.username() + "'")
                        .getFirst();
        IntStream.range(0, Limit.UPLOADS.count)
                .forEach(i -> site.bean(RateLimits.class).take(Limit.UPLOADS, account));
        assertThat(refusal(upload).retryAfter()).isBetween(1, 61);

        site.admin().games().allowImport(me.username(), 1);
        assertThat(status(upload)).isEqualTo(200);

        site.admin().games().allowImport(me.username(), 0);
        assertThat(status(upload)).isEqualTo(429);
    }

    @Test
    void anImportedLevelSendsNoNoticeAndItsParWaits() throws Exception {
        ProofplayClient member = site.member();
        site.admin().games().allowImport(member.me().username(), 1);

        String id = publish(member, level("Quiet"));

        assertThat(member.community().notifications(null).items()).isEmpty();
        assertThat(site.column("""
                select execution_time > v.created_at + interval '1 minute' from background_job, level_version v
                where task_name = 'find-par' and task_instance = v.id::text and v.level_id = '%s'""".formatted(id))).containsExactly("t");
    }
}
