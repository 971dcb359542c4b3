package proofplay.api.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.Json;
import proofplay.api.wire.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/** Sends requests to one server as one caller. Redirects are not followed, so a token never reaches another host. */
record Transport(
        URI server, @Nullable String token, Map<String, String> headers, Supplier<@Nullable String> idempotencyKey) {
    private static final int MAX_ANSWER_BYTES = 64 << 20;
    private static final Duration TIMEOUT = Duration.ofSeconds(45);
    /** In bytes a second. The timeout includes sending the body. */
    private static final int SLOWEST_UPLOAD = 32 << 10;

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    <T> T get(Route route, TypeReference<T> type) {
        return call("GET", route, null, type);
    }

    <T> T call(String method, Route route, @Nullable Body body, TypeReference<T> type) {
        return read(send(method, route, body), type);
    }

    /** A number or flag that an older server does not send is zero or false. */
    <T> T read(byte[] answer, TypeReference<T> type) {
        try {
            return Json.MAPPER
                    .readerFor(type)
                    .without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                    .readValue(answer);
        } catch (JacksonException e) {
            throw new ApiException.Unreachable(server, "what answers there is not a Proofplay server", e);
        }
    }

    byte[] send(String method, Route route, @Nullable Body body) {
        return exchange(method, route, body, Transport::bytes);
    }

    /** Passes an answer of any length on. */
    void copy(Route route, OutputStream into) {
        exchange("GET", route, null, stream -> stream.transferTo(into));
    }

    private interface Receiver<T> {
        T receive(InputStream stream) throws IOException;
    }

    private <T> T exchange(String method, Route route, @Nullable Body body, Receiver<T> receiver) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server + route.path() + route.query()))
                .timeout(TIMEOUT.plusSeconds(body == null ? 0 : body.content().contentLength() / SLOWEST_UPLOAD))
                .method(method, body == null ? HttpRequest.BodyPublishers.noBody() : body.content());
        if (body != null) {
            request.header("Content-Type", body.type());
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        headers.forEach(request::header);
        String key = method.equals("GET") ? null : idempotencyKey.get();
        if (key != null) {
            request.setHeader(IdempotencyHeaders.KEY, key);
        }
        try {
            HttpResponse<InputStream> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream stream = response.body()) {
                if (response.statusCode() / 100 != 2) {
                    throw new ApiException.Refused(
                            problem(response.statusCode(), bytes(stream)),
                            response.headers()
                                    .firstValue("Retry-After")
                                    .filter(seconds -> seconds.matches("\\d{1,6}"))
                                    .map(Integer::parseInt)
                                    .orElse(0));
                }
                return receiver.receive(stream);
            }
        } catch (ConnectException e) {
            throw new ApiException.Unreachable(server, "nothing answers there", e);
        } catch (HttpTimeoutException e) {
            throw new ApiException.Unreachable(server, "it did not answer in time", e);
        } catch (IOException e) {
            throw new ApiException.Unreachable(server, "the connection failed (" + e.getMessage() + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiException.Unreachable(server, "the request was cancelled", e);
        }
    }

    private static byte[] bytes(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_ANSWER_BYTES + 1);
        if (bytes.length > MAX_ANSWER_BYTES) {
            throw new IOException("the answer is longer than " + (MAX_ANSWER_BYTES >> 20) + " MiB");
        }
        return bytes;
    }

    private Problem problem(int status, byte[] body) {
        Problem bare =
                new Problem("HTTP " + status, status, server + " answered with HTTP " + status + ".", null, null);
        try {
            JsonNode tree = Json.MAPPER.readTree(body);
            return tree.hasNonNull("detail") ? Json.MAPPER.treeToValue(tree, Problem.class) : bare;
        } catch (JacksonException notAProblem) {
            return bare;
        }
    }
}
