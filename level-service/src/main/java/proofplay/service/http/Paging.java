package proofplay.service.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import proofplay.api.wire.Page;

/** Paging by cursor: a cursor holds the sort key of the last item seen, its parts joined by dots. */
public record Paging(@Nullable Integer limit, @Nullable String cursor) {
    private static final int DEFAULT = 24;
    private static final int MOST = 100;

    /** How many rows to fetch: one more than a page, to learn whether another follows. */
    public int rows() {
        if (limit != null && limit < 1) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The limit must be from 1 to {0}.", MOST);
        }
        return (limit == null ? DEFAULT : Math.min(limit, MOST)) + 1;
    }

    /** A part of the cursor, or {@code first} on the first page. */
    public long after(int part, long first) {
        if (cursor == null || cursor.isEmpty()) {
            return first;
        }
        try {
            return Long.parseLong(cursor.split("\\.", -1)[part]);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw foreignCursor();
        }
    }

    /** For a list by descending id: the id below which this page starts. */
    public long before() {
        return after(0, Long.MAX_VALUE);
    }

    public static Refusal foreignCursor() {
        return new Refusal(HttpStatus.BAD_REQUEST, "This cursor is not the \"next\" of a page of this list.");
    }

    public <T> Page<T> page(List<T> rows, Function<T, Object> key) {
        return page(rows, row -> row, key);
    }

    public <R, T> Page<T> page(List<R> rows, Function<R, T> item, Function<R, Object> key) {
        int size = rows() - 1;
        return new Page<>(
                rows.stream().limit(size).map(item).toList(),
                rows.size() > size ? key.apply(rows.get(size - 1)).toString() : null);
    }
}
