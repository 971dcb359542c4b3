package proofplay.service.jobs;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;

/** Asks verifier-service for a verdict, and throws if none comes. */
@Component
public class Verifier {
    private final RestClient http;

    Verifier(@Value("${proofplay.verifier.url}") String url, @Value("${proofplay.verifier.secret}") String secret) {
        JdkClientHttpRequestFactory requests = new JdkClientHttpRequestFactory(
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
        requests.setReadTimeout(Duration.ofMinutes(1));
        http = RestClient.builder()
                .requestFactory(requests)
                .baseUrl(url)
                .defaultHeaders(headers -> headers.setBearerAuth(secret))
                .build();
    }

    public VerifyResponse verify(VerifyRequest request) {
        return Objects.requireNonNull(http.post()
                .uri(VerifyRequest.PATH)
                .contentType(MediaType.APPLICATION_JSON)
                .body(request)
                .retrieve()
                .body(VerifyResponse.class));
    }

    public boolean isUp() {
        try {
            return http.get()
                    .uri("/actuator/health")
                    .retrieve()
                    .toBodilessEntity()
                    .getStatusCode()
                    .is2xxSuccessful();
        } catch (RestClientException down) {
            return false;
        }
    }
}
