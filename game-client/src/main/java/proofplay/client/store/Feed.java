package proofplay.client.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;

/** A server's list, cut into pages of the size that fits on screen. */
public final class Feed<T> {
    /** Fetches the server's page at a cursor. */
    public interface Source<T> {
        Page<T> fetch(@Nullable String cursor) throws Exception;
    }

    public record Slice<T>(List<T> items, boolean more) {}

    private final Source<T> source;
    private final List<T> items = new ArrayList<>();
    private @Nullable String cursor;
    private boolean ended;

    public Feed(Source<T> source) {
        this.source = source;
    }

    /** Pages count from 0. It blocks while it fetches what it lacks. */
    public synchronized Slice<T> page(int page, int size) throws Exception {
        int end = (page + 1) * size;
        while (!ended && items.size() <= end) {
            Page<T> fetched = source.fetch(cursor);
            items.addAll(fetched.items());
            cursor = fetched.next();
            ended = cursor == null || fetched.items().isEmpty();
        }
        return new Slice<>(items.stream().skip(end - size).limit(size).toList(), items.size() > end);
    }
}
