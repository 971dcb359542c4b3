package proofplay.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.Json;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;

/** Answers each request with the verdict of its own simulation. */
@RestController
class VerifyController {
    /** Both files, which can double in size when they are quoted as JSON strings. */
    static final int MAX_BODY = 2 * (FileKind.LEVEL.maxBytes() + FileKind.SOLUTION.maxBytes()) + 1024;

    private final long work;

    VerifyController(@Value("${proofplay.verifier.budget:" + Budget.STANDARD_WORK + "}") long work) {
        this.work = work;
    }

    @PostMapping(VerifyRequest.PATH)
    VerifyResponse verify(InputStream body) throws IOException {
        VerifyRequest request = read(body);
        try {
            Level level = GameFiles.readLevel(request.level().getBytes(UTF_8)).value();
            Solution solution = GameFiles.readSolution(
                            level.game(), request.solution().getBytes(UTF_8))
                    .value();
            Verdict verdict = level.verify(solution, new Budget(work));
            return VerifyResponse.of(
                    verdict, request.thumbnail() ? Base64.getEncoder().encodeToString(Thumbnails.png(level)) : null);
        } catch (InvalidFileException e) {
            // A verdict rather than an error, because trying the same files again would never end differently.
            return VerifyResponse.of(new Verdict.Illegal("invalid-file", String.valueOf(e.getMessage())), null);
        }
    }

    private static VerifyRequest read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MAX_BODY + 1);
        if (bytes.length > MAX_BODY) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "The request is over the limit of " + MAX_BODY + " bytes.");
        }
        try {
            return Json.MAPPER
                    .readerFor(VerifyRequest.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(bytes);
        } catch (JacksonException e) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The body must be JSON with level, solution and thumbnail.", e);
        }
    }
}
