package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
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
    private final Packages packages;

    VerifyController(@Value("${proofplay.verifier.budget:" + Budget.STANDARD_WORK + "}") long work, Packages packages) {
        this.packages = packages;
        this.work = work;
    }

    @PostMapping(VerifyRequest.PATH)
    VerifyResponse verify(HttpServletRequest http) throws IOException {
        Packages.Rules rules = packages.of(http);
        VerifyRequest request =
                Requests.read(http.getInputStream(), VerifyRequest.class, "level", "solution", "thumbnail");
        return packages.inTurn(rules, Requests.requester(http), () -> verify(rules, request));
    }

    private VerifyResponse verify(Packages.Rules rules, VerifyRequest request) {
        try {
            Level level = Requests.level(rules.games(), request.level());
            Verdict verdict = level.verify(Requests.solution(level, request.solution()), new Budget(work));
            return VerifyResponse.of(verdict, request.thumbnail() ? Thumbnails.of(level, rules.art()) : null);
        } catch (InvalidFileException e) {
            // A verdict rather than an error, because trying the same files again would never end differently.
            return VerifyResponse.of(new Verdict.Illegal("invalid-file", String.valueOf(e.getMessage())), null);
        }
    }
}
