package proofplay.service.accounts;

import static proofplay.api.text.English.mark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.RestTemplate;
import proofplay.service.http.Addresses;

/** The HTTP client for providers. It holds each call to the addresses that may be called, and each answer to a size. */
final class ProviderHttp {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int LARGEST_ANSWER = 1 << 20;

    /** A call or an answer that is not allowed. Its message holds nothing that the provider wrote. */
    static final class Disallowed extends IOException {
        Disallowed(String why) {
            super(why);
        }
    }

    private ProviderHttp() {}

    static RestTemplate client() {
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory() {
            /** A redirect would lead to an address that nobody has checked. */
            @Override
            protected void prepareConnection(HttpURLConnection connection, String method) throws IOException {
                super.prepareConnection(connection, method);
                connection.setInstanceFollowRedirects(false);
            }
        };
        requests.setConnectTimeout(PATIENCE);
        requests.setReadTimeout(PATIENCE);
        RestTemplate http = new RestTemplate(requests);
        http.getInterceptors().add(ProviderHttp::call);
        return http;
    }

    private static ClientHttpResponse call(HttpRequest request, byte[] body, ClientHttpRequestExecution next)
            throws IOException {
        if (Stream.of(InetAddress.getAllByName(request.getURI().getHost())).anyMatch(Addresses::isForbidden)) {
            throw new Disallowed(mark("its address is link-local or multicast"));
        }
        // Discord and GitHub both refuse a caller that does not name itself.
        request.getHeaders().set(HttpHeaders.USER_AGENT, "Proofplay");
        try (ClientHttpResponse answer = next.execute(request, body);
                InputStream stream = answer.getBody()) {
            if (answer.getStatusCode().is3xxRedirection()) {
                throw new Disallowed(mark("it answered with a redirect, which is not followed"));
            }
            byte[] content = stream.readNBytes(LARGEST_ANSWER + 1);
            if (content.length > LARGEST_ANSWER) {
                throw new Disallowed(mark("its answer is larger than the limit of 1 MiB"));
            }
            return new WholeAnswer(answer, content);
        }
    }

    /** An answer that has been read to its end, and needs its connection no more. */
    private static final class WholeAnswer implements ClientHttpResponse {
        private final HttpStatusCode status;
        private final String statusText;
        private final HttpHeaders headers;
        private final InputStream body;

        WholeAnswer(ClientHttpResponse answer, byte[] content) throws IOException {
            status = answer.getStatusCode();
            statusText = answer.getStatusText();
            headers = answer.getHeaders();
            body = new ByteArrayInputStream(content);
        }

        @Override
        public HttpStatusCode getStatusCode() {
            return status;
        }

        @Override
        public String getStatusText() {
            return statusText;
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public InputStream getBody() {
            return body;
        }

        @Override
        public void close() {}
    }
}
