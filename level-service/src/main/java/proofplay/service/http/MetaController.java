package proofplay.service.http;

import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Routes about the platform itself. */
@RestController
class MetaController {
    private final JdbcClient jdbc;

    MetaController(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @GetMapping("/api/v1/health")
    Map<String, Object> health() {
        return Map.of(
                "status",
                "UP",
                "waitingJobs",
                jdbc.sql("select count(*) from scheduled_tasks")
                        .query(Long.class)
                        .single());
    }

    @GetMapping(path = "/api/v1/schemas/{name:[a-z-]+}.schema.json", produces = MediaType.APPLICATION_JSON_VALUE)
    Resource schema(@PathVariable String name) {
        Resource schema = new ClassPathResource("schemas/" + name + ".schema.json");
        if (!schema.exists()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "There is no such schema.");
        }
        return schema;
    }
}
