package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.contributor.Status;
import proofplay.web.RunningSite;

class OperatorWarningsTest extends RunningSite {
    private final LevelServiceHealth health = CONTEXT.getBean(LevelServiceHealth.class);

    @AfterEach
    void forgetTheDisk() {
        health.forget();
    }

    @Test
    void onlyAdminsAreWarnedOfTheDiskAndTheSiteIsNotReadyOnceItIsFull() {
        report(200, Map.of("warning", "The disk is nearly full."));
        assertThat(getAs("admin", "/levels").body()).contains("The disk is nearly full.");
        assertThat(getAs("moderator", "/levels").body()).doesNotContain("nearly full");
        assertThat(health.health().getStatus()).isEqualTo(Status.UP);
        assertThat(health.health().getDetails()).isEmpty();

        report(503, Map.of("cause", "The disk is full."));
        assertThat(health.health().getStatus()).isEqualTo(Status.OUT_OF_SERVICE);
        assertThat(health.health().getDetails()).containsValue("The disk is full.");
    }

    @Test
    void firstStepsNamesAProxyWhoseHeadersAreIgnoredAndNoStrangerDisplacesIt() {
        SERVICE.answers("me/safety", Map.of("recoveryCodes", 0));
        SERVICE.answers("me/sign-in-methods", Map.of("identities", List.of()));
        IgnoredForwarding ignored = CONTEXT.getBean(IgnoredForwarding.class);
        ignored.note(new IgnoredForwarding.Sighting("10.0.0.7", false, Instant.now()));
        ignored.note(new IgnoredForwarding.Sighting(
                "203.0.113.9", false, Instant.now().plusSeconds(7200)));

        assertThat(getAs("admin", "/admin/first-steps").body())
                .contains("add 10.0.0.7/32 to PROOFPLAY_TRUSTED_PROXIES");
    }

    private void report(int status, Map<String, String> details) {
        SERVICE.readiness(status, Map.of("components", Map.of("storage", Map.of("details", details))));
        health.forget();
    }
}
