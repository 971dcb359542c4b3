package proofplay.service.installation;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.Arrays;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClientException;
import proofplay.api.Json;
import proofplay.api.pictures.PictureArchives;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.verifier.PackageReport;
import proofplay.service.http.Refusal;
import proofplay.service.verifier.Verifier;

/** Has the verifier check a package, and then its art. */
@Component
class PackageChecks {
    private final Verifier verifier;

    PackageChecks(Verifier verifier) {
        this.verifier = verifier;
    }

    /** {@code file} is the package to store, which holds no picture's metadata. */
    @SuppressWarnings("ArrayRecordComponent")
    record Checked(byte[] file, PackageReport report, ArtResponse art) {}

    Checked check(byte[] file) {
        try {
            PackageReport report = verifier.inspect(file);
            ArtResponse art =
                    report.art() == null ? ArtResponse.NONE : verifier.check(new ArtRequest("", report.art(), file));
            if (art.refusal() != null) {
                throw new Refusal(UNPROCESSABLE_CONTENT, "The package's art cannot be used. {0}", art.refusal());
            }
            byte[] clean = PictureArchives.gamePackage(file, zip -> Objects.requireNonNullElse(art.archive(), zip));
            return new Checked(clean, Arrays.equals(clean, file) ? report : verifier.inspect(clean), art);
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
