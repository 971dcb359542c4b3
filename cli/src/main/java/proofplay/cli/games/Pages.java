package proofplay.cli.games;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;

/** Reads a list of the API across its pages. */
final class Pages {
    private Pages() {}

    static <T> List<T> all(Function<@Nullable String, Page<T>> ask) {
        return first(Long.MAX_VALUE, ask);
    }

    /** Whole pages, until they hold so many. */
    static <T> List<T> first(long count, Function<@Nullable String, Page<T>> ask) {
        Page<T> page = ask.apply(null);
        List<T> items = new ArrayList<>(page.items());
        while (page.next() != null && items.size() < count) {
            page = ask.apply(page.next());
            items.addAll(page.items());
        }
        return items;
    }
}
