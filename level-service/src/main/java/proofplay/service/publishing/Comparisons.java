package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import java.util.Base64;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClientException;
import proofplay.api.verifier.ComparisonRequest;
import proofplay.api.verifier.ComparisonResponse;
import proofplay.service.http.Refusal;
import proofplay.service.verifier.Verifier;

/** Has the verifier draw two versions side by side, for a game whose thumbnails show only part of a level. */
@Component
class Comparisons {
    private final LevelFinder finder;
    private final Verifier verifier;

    Comparisons(LevelFinder finder, Verifier verifier) {
        this.finder = finder;
        this.verifier = verifier;
    }

    /** A PNG; empty where comparing the thumbnails will do. */
    Optional<byte[]> draw(VersionView before, VersionView after) {
        if (after.summary().rules() != null || !before.isPublished() || !after.isPublished()) {
            return Optional.empty();
        }
        ComparisonRequest request = new ComparisonRequest(finder.content(before), finder.content(after));
        try {
            return Optional.ofNullable(verifier.ask(null, ComparisonRequest.PATH, request, ComparisonResponse.class)
                            .picture())
                    .map(Base64.getDecoder()::decode);
        } catch (RestClientException e) {
            throw new Refusal(
                            SERVICE_UNAVAILABLE,
                            "The verifier, which draws this picture, is busy or down. Try again shortly.")
                    .retryAfter(10);
        }
    }
}
