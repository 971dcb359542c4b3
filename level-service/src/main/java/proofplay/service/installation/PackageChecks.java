package proofplay.service.installation;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClientException;
import proofplay.api.Json;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.verifier.PackageReport;
import proofplay.api.wire.art.ArtPack;
import proofplay.service.http.Refusal;
import proofplay.service.verifier.Verifier;

/** Has the verifier check a package, and then its art. */
@Component
class PackageChecks {
    private final Verifier verifier;

    PackageChecks(Verifier verifier) {
        this.verifier = verifier;
    }

    record Checked(PackageReport report, ArtResponse art) {}

    Checked check(byte[] file) {
        try {
            PackageReport report = verifier.inspect(file);
            ArtResponse art = report.art() == null
                    ? new ArtResponse(null, ArtPack.NONE, Map.of(), List.of(), new byte[0])
                    : verifier.check(new ArtRequest("", report.art(), file));
            if (art.refusal() != null) {
                throw new Refusal(UNPROCESSABLE_CONTENT, "The package's art cannot be used. {0}", art.refusal());
            }
            return new Checked(report, art);
        } catch (HttpClientErrorException.UnprocessableContent e) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The package cannot be installed. {0}",
                    Json.MAPPER
                            .readTree(e.getResponseBodyAsByteArray())
                            .path("detail")
                            .asString());
        } catch (RestClientException e) {
            throw new Refusal(
                            SERVICE_UNAVAILABLE,
                            "The verifier, which checks packages, is busy or down. Try again shortly.")
                    .retryAfter(10);
        }
    }
}
