package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.ComparisonRequest;
import proofplay.api.verifier.ComparisonResponse;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.view.Looks;

/** Draws what differs between two versions of a level, in a game whose thumbnails show only part of one. */
@RestController
class ComparisonController {
    /** One at a time, since any visitor can ask for it, and verdicts must not wait. */
    private final FairSlots slots = new FairSlots(
            new FairSlots.Limits(1, 1, 8, 2, Duration.ofSeconds(10)), "Other comparisons are being drawn.");

    @PostMapping(ComparisonRequest.PATH)
    ComparisonResponse compare(HttpServletRequest http) throws IOException {
        ComparisonRequest request = Requests.read(http.getInputStream(), ComparisonRequest.class, "before", "after");
        return slots.run(Requests.requester(http), () -> {}, () -> draw(request));
    }

    private static ComparisonResponse draw(ComparisonRequest request) {
        try {
            Level before = Requests.level(GameRegistry.BUILT_IN, request.before());
            Level after = Requests.level(GameRegistry.BUILT_IN, request.after());
            if (!before.game().equals(after.game())) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The two levels are of different games.");
            }
            return new ComparisonResponse(Looks.of(after.game())
                    .comparison(before, after)
                    .map(Thumbnails::of)
                    .orElse(null));
        } catch (InvalidFileException e) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, e.getMessage(), e);
        }
    }
}
