package proofplay.verifier;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Verdict;

/** Answers each request with the verdict of its own simulation. */
@RestController
class VerifyController {
    private final long work;

    VerifyController(@Value("${proofplay.verifier.budget:" + Budget.STANDARD_WORK + "}") long work) {
        this.work = work;
    }

    @PostMapping(VerifyRequest.PATH)
    VerifyResponse verify(InputStream body) throws IOException {
        VerifyRequest request = Requests.read(body, VerifyRequest.class, "level", "solution", "thumbnail");
        try {
            Level level = Requests.level(request.level());
            Verdict verdict = level.verify(Requests.solution(level, request.solution()), new Budget(work));
            return VerifyResponse.of(verdict, request.thumbnail() ? Thumbnails.of(level) : null);
        } catch (InvalidFileException e) {
            // A verdict rather than an error, because trying the same files again would never end differently.
            return VerifyResponse.of(new Verdict.Illegal("invalid-file", String.valueOf(e.getMessage())), null);
        }
    }
}
