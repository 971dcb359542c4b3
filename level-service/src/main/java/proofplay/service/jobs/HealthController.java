package proofplay.service.jobs;

import static proofplay.service.access.Authority.ANYONE;

import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.service.access.Allow;

/** Says that level-service and its database answer. */
@RestController
class HealthController {
    private final Jobs jobs;

    HealthController(Jobs jobs) {
        this.jobs = jobs;
    }

    @Allow(ANYONE)
    @GetMapping("/api/v1/health")
    Map<String, Object> health() {
        Jobs.Counts counts = jobs.counts();
        return Map.of("status", "UP", "waitingJobs", counts.waiting(), "awaitedJobs", counts.awaited());
    }
}
