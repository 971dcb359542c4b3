package proofplay.service.verifier;

import java.net.Proxy;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.verifier.PackageHeaders;
import proofplay.api.verifier.PackageReport;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;

/** Asks verifier-service on behalf of the current request or job, and throws {@link RestClientException} if no answer comes. */
@Component
public class Verifier {
    private final RestClient http;
    private final RestClient patient;
    private final int seconds;
    private final PackageFiles packages;
    private final Requesters requesters;

    Verifier(
            @Value("${proofplay.verifier.url}") String url,
            @Value("${proofplay.verifier.secret}") String secret,
            @Value("${proofplay.solver.seconds:30}") int seconds,
            PackageFiles packages,
            Requesters requesters) {
        this.requesters = requesters;
        this.packages = packages;
        this.seconds = Math.clamp(seconds, 1, SolveRequest.MAX_SECONDS);
        http = client(url, secret, Duration.ofSeconds(this.seconds + 60L));
        patient = client(url, secret, ArtRequest.PATIENCE.plusSeconds(30));
    }

    private static RestClient client(String url, String secret, Duration patience) {
        // A blocking client, since the JDK's newer one hands each call from thread to thread.
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
        requests.setProxy(Proxy.NO_PROXY);
        requests.setConnectTimeout(Duration.ofSeconds(5));
        requests.setReadTimeout(patience);
        return RestClient.builder()
                .requestFactory(requests)
                .baseUrl(url)
                .defaultHeaders(headers -> headers.setBearerAuth(secret))
                .build();
    }

    /** How long the solver may work on one level. */
    public int solverSeconds() {
        return seconds;
    }

    /** {@code rules} is the hash of an outside game's package, and null for a built-in game. */
    public VerifyResponse verify(@Nullable String rules, VerifyRequest request) {
        return ask(rules, VerifyRequest.PATH, request, VerifyResponse.class);
    }

    public ArtResponse check(ArtRequest request) {
        return post(patient, ArtRequest.PATH, Map.of(), Json.MAPPER.writeValueAsBytes(request), ArtResponse.class);
    }

    public PackageReport inspect(byte[] file) {
        return post(patient, PackageReport.PATH, Map.of(), file, PackageReport.class);
    }

    /** A verifier that lacks the package is sent it in the same request, since the next might reach another replica. */
    public <T> T ask(@Nullable String rules, String path, Object request, Class<T> answer) {
        byte[] json = Json.MAPPER.writeValueAsBytes(request);
        try {
            return post(http, path, rules == null ? Map.of() : Map.of(PackageHeaders.HASH, rules), json, answer);
        } catch (HttpClientErrorException e) {
            if (rules == null || e.getStatusCode() != HttpStatus.FAILED_DEPENDENCY) {
                throw e;
            }
            byte[] file = packages.file(rules);
            byte[] both = ByteBuffer.allocate(file.length + json.length)
                    .put(file)
                    .put(json)
                    .array();
            return post(
                    http,
                    path,
                    Map.of(PackageHeaders.HASH, rules, PackageHeaders.BYTES, String.valueOf(file.length)),
                    both,
                    answer);
        }
    }

    private <T> T post(RestClient client, String path, Map<String, String> headers, byte[] body, Class<T> answer) {
        return Objects.requireNonNull(client.post()
                .uri(path)
                .headers(all -> all.setAll(headers))
                .headers(all -> all.setAll(requesters.current().headers()))
                .header(RequestIds.HEADER, RequestIds.current())
                .contentType(MediaType.APPLICATION_JSON)
                .body(body)
                .retrieve()
                .body(answer));
    }

    public boolean isUp() {
        try {
            return http.get()
                    .uri("/readyz")
                    .retrieve()
                    .toBodilessEntity()
                    .getStatusCode()
                    .is2xxSuccessful();
        } catch (RestClientException down) {
            return false;
        }
    }
}
