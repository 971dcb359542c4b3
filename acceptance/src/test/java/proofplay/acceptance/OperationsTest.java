package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.testing.Calls;
import tools.jackson.databind.JsonNode;

@Order(Platform.LATE)
class OperationsTest {
    private final Platform platform = Platform.shared();

    OperationsTest() throws IOException {}

    @Test
    void metricsAnswerOnTheirOwnPortsOnly() throws IOException {
        JsonNode services = Json.MAPPER.readTree(platform.data().resolve("services.json"));

        assertThat(services)
                .hasSize(3)
                .map(service -> Calls.raw(
                                "GET", "http://" + service.at("/targets/0").asString() + "/actuator/prometheus", "")
                        .body())
                .allMatch(metrics -> metrics.contains("jvm_memory_used_bytes"))
                .anyMatch(metrics -> metrics.contains("proofplay_jobs_waiting"));
        assertThat(Stream.of("/actuator/prometheus", "/api/actuator/prometheus", "/api/../actuator/prometheus"))
                .noneMatch(path ->
                        Calls.raw("GET", platform.url() + path, "").body().contains("jvm_memory"));
    }

    @Test
    void oneIdFollowsARunThroughAllThreeServices() {
        ProofplayClient player = platform.member();
        String id = publish(player, level("Traced"));
        String trace = "trace-" + id;
        play(player.withHeaders(Map.of(RequestIds.HEADER, trace)), id, SOLUTION);

        assertThat(List.of("web-ui", "level-service", "verifier-service"))
                .allMatch(
                        service -> Polling.until(() -> logged(service, trace), found -> found, Duration.ofSeconds(20)));
    }

    @Test
    void whileLevelServiceIsDownTheSiteSaysSoAndItComesBack() throws IOException {
        try (Tab tab = Tab.visitor()) {
            platform.signal("cli.jar", "STOP");
            try {
                platform.signal("level-service.jar", "KILL");
                assertThat(tab.open("/levels/bbbbbbbb")).isEqualTo(503);
                tab.lists("h1", "Back in a moment");
                tab.shoot("down");
                assertThat(Calls.raw("GET", platform.url() + "/api/v1/levels", "")
                                .headers()
                                .firstValue("Retry-After"))
                        .isPresent();
            } finally {
                platform.signal("cli.jar", "CONT");
                Polling.until(() -> status(() -> platform.visitor().tags()), status -> status == 200, PATIENCE);
            }
            tab.follow("Try again");
            tab.lists("h1", "Nothing here");
        }
    }

    private boolean logged(String service, String trace) {
        return platform.log(service)
                .lines()
                .filter(line -> line.contains(trace))
                .anyMatch(line ->
                        Json.MAPPER.readTree(line).path("requestId").asString().equals(trace));
    }
}
