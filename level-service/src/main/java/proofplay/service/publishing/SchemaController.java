package proofplay.service.publishing;

import static proofplay.service.access.Authority.ANYONE;

import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import proofplay.service.access.Allow;
import proofplay.service.http.FileBody;
import proofplay.service.http.Refusal;

/** Serves the JSON schemas of level and solution files. */
@RestController
class SchemaController {
    @Allow(ANYONE)
    @GetMapping(path = "/api/v1/schemas/{name:[a-z-]+}.schema.json", produces = MediaType.APPLICATION_JSON_VALUE)
    @FileBody("application/json")
    byte[] schema(@PathVariable String name) throws IOException {
        Resource schema = new ClassPathResource("schemas/" + name + ".schema.json");
        if (!schema.exists()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "There is no such schema.");
        }
        return schema.getContentAsByteArray();
    }
}
