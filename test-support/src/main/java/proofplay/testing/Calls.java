package proofplay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static proofplay.testing.Samples.PATIENCE;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Page;
import proofplay.api.wire.RunSummary;

/** Ways of calling the API that tests share. */
public final class Calls {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private Calls() {}

    /** Null if the call succeeds. */
    public static ApiException.@Nullable Refused refusal(Runnable call) {
        return catchThrowableOfType(ApiException.Refused.class, call::run);
    }

    /** The status of a refusal, or 200 for any success. */
    public static int status(Runnable call) {
        ApiException.Refused refused = refusal(call);
        return refused == null ? 200 : refused.status();
    }

    public static RunSummary play(ProofplayClient player, String id, String solution) {
        return player.awaitVerdict(player.submitRun(id, 1, Samples.solution(solution)), PATIENCE);
    }

    /** Does eight things at once. */
    public static <T> List<T> together(IntFunction<T> work) {
        return IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> work.apply(i), Thread::startVirtualThread))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    /** Every page of a list. */
    public static <T> List<T> all(Function<@Nullable String, Page<T>> pages) {
        List<T> items = new ArrayList<>();
        String cursor = null;
        do {
            Page<T> page = pages.apply(cursor);
            items.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);
        return items;
    }

    /** A request as any program might send it. Headers come as names and values in turn. */
    public static HttpResponse<String> raw(String method, String url, String body, String... headers) {
        return raw(method, url, body.getBytes(UTF_8), headers);
    }

    public static HttpResponse<String> raw(String method, String url, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.length == 0
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
