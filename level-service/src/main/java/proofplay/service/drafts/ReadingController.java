package proofplay.service.drafts;

import static proofplay.service.access.Authority.ANYONE;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.DraftFiles;
import proofplay.api.files.FileKind;
import proofplay.api.wire.DraftReading;
import proofplay.service.access.Allow;
import proofplay.service.games.LevelReading;
import proofplay.service.http.BodyLimit;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Reads unfinished files for an editor that has no reader of YAML. Nothing is stored. */
@RestController
class ReadingController {
    private final LevelReading reading;

    ReadingController(LevelReading reading) {
        this.reading = reading;
    }

    @Allow(ANYONE)
    @RateLimited(Limit.READINGS)
    @PostMapping(path = "/api/v1/readings", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    DraftReading read(
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        return DraftFiles.read(
                reading.registry(),
                BodyLimit.read(FileKind.LEVEL, level, encoding),
                solution == null ? new byte[0] : BodyLimit.read(FileKind.SOLUTION, solution, encoding));
    }
}
