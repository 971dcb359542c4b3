package proofplay.service.ratelimits;

import static org.assertj.core.api.Assertions.assertThat;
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
}
