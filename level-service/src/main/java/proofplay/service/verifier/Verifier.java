package proofplay.service.verifier;

import java.net.Proxy;
import java.time.Duration;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.MediaType;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;

/** Asks verifier-service, and throws {@link RestClientException} if no answer comes. */
@Component
public class Verifier {
    private final RestClient http;
    private final RestClient patient;
    private final int seconds;

    Verifier(
            @Value("${proofplay.verifier.url}") String url,
            @Value("${proofplay.verifier.secret}") String secret,
            @Value("${proofplay.solver.seconds:30}") int seconds) {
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

    public VerifyResponse verify(VerifyRequest request) {
        return ask(VerifyRequest.PATH, request, VerifyResponse.class);
    }

    public ArtResponse check(ArtRequest request) {
        return ask(patient, ArtRequest.PATH, request, ArtResponse.class);
    }

    public <T> T ask(String path, Object request, Class<T> answer) {
        return ask(http, path, request, answer);
    }

    private static <T> T ask(RestClient client, String path, Object request, Class<T> answer) {
        return Objects.requireNonNull(client.post()
                .uri(path)
                .header(RequestIds.HEADER, RequestIds.current())
                .contentType(MediaType.APPLICATION_JSON)
                .body(Json.MAPPER.writeValueAsBytes(request))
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
