package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import proofplay.api.Json;
import tools.jackson.databind.JsonNode;

/** The drill has a platform of its own, and mostly waits for restarts. */
@Execution(ExecutionMode.CONCURRENT)
class FaultDrillTest {
    @Test
    void theShortDrillLosesAndDoublesNothing() throws IOException {
        Platform.Result drill = Platform.run(Platform.command(Platform.folder(), "bench", "drill-short", "--json"), "");

        assertThat(drill.exit()).as(drill.err()).isZero();
        JsonNode figures = Json.MAPPER.readTree(drill.out());
        assertThat(figures.get("kills").asInt()).isEqualTo(4);
        assertThat(figures.get("failedCalls").asInt()).isPositive();
        assertThat(figures.get("acknowledged").asInt()).isGreaterThan(50);
    }
}
