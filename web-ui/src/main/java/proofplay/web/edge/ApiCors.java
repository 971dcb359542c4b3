package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import proofplay.api.RequestIds;

/** Lets a page of any origin call the API. That is safe because the API ignores cookies; every address that honours them stays closed. */
final class ApiCors {
    private ApiCors() {}

    static CorsFilter filter() {
        CorsConfiguration open = new CorsConfiguration();
        open.addAllowedOrigin(CorsConfiguration.ALL);
        open.addAllowedMethod(CorsConfiguration.ALL);
        open.addAllowedHeader(CorsConfiguration.ALL);
        open.setExposedHeaders(Stream.concat(ApiProxy.OUTWARD.stream(), Stream.of(RequestIds.HEADER))
                .toList());
        open.setMaxAge(Duration.ofHours(2));
        return new CorsFilter(request -> Requests.isApi(request) ? open : null) {
            /** Other responses need not vary by origin. */
            @Override
            protected boolean shouldNotFilter(HttpServletRequest request) {
                return !Requests.isApi(request) && !request.getMethod().equals("OPTIONS");
            }
        };
    }
}
