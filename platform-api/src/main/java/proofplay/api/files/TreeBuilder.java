package proofplay.api.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.tree.Value;

/** Builds a tree from a parser's events, holding it to the limits and rules that JSON and YAML share. */
final class TreeBuilder {
    static final int MAX_DEPTH = 32;

    private final FileKind kind;
    private final boolean keepLines;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Object tree;
    /** The key whose value comes next in the innermost map. */
    private @Nullable String key;

    /** A collection that is still being filled, with the key that it will have in a map around it. */
    private sealed interface Open {
        @Nullable
        String key();
    }

    private record OpenMap(@Nullable String key, Map<String, @Nullable Object> entries) implements Open {}

    private record OpenList(@Nullable String key, List<@Nullable Object> items) implements Open {}

    TreeBuilder(FileKind kind, boolean keepLines) {
        this.kind = kind;
        this.keepLines = keepLines;
    }

    boolean expectsKey() {
        return key == null && open.peek() instanceof OpenMap;
    }

    void key(String name, int line) {
        key = name;
        if (open.peek() instanceof OpenMap map && map.entries().containsKey(name)) {
            throw error(line, "This key is repeated. Keep one of the two.");
        }
        noteLine(line);
    }

    void value(@Nullable Object value, int line) {
        noteLine(line);
        attach(value);
    }

    void startMap(int line) {
        start(new OpenMap(key, new LinkedHashMap<>()), line);
    }

    void startList(int line) {
        start(new OpenList(key, new ArrayList<>()), line);
    }

    /** Closes the innermost collection, and returns it. */
    Object end() {
        Open closed = open.pop();
        Object collection = switch (closed) {
            case OpenMap map -> map.entries();
            case OpenList list -> list.items();
        };
        key = closed.key();
        attach(collection);
        return collection;
    }

    boolean hasTree() {
        return tree != null;
    }

    @Nullable
    Object tree() {
        return tree;
    }

    @Nullable
    Integer lineOf(String path) {
        String place = path;
        while (!place.isEmpty() && !lines.containsKey(place)) {
            place = place.substring(0, Math.max(0, Math.max(place.lastIndexOf('.'), place.lastIndexOf('['))));
        }
        return lines.get(place);
    }

    /** An error at the place that is being read. */
    InvalidFileException error(@Nullable Integer line, String message) {
        return kind.error(path(), line, message);
    }

    private void start(Open collection, int line) {
        if (expectsKey()) {
            throw error(line, "A key must be plain text, not a list or a set of keys.");
        }
        if (open.size() == MAX_DEPTH) {
            throw error(line, "The nesting is deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        noteLine(line);
        open.push(collection);
        key = null;
    }

    private void attach(@Nullable Object value) {
        switch (open.peek()) {
            case OpenMap map -> map.entries().put(String.valueOf(key), value);
            case OpenList list -> list.items().add(value);
            case null -> tree = value;
        }
        key = null;
    }

    private void noteLine(int line) {
        if (keepLines) {
            lines.putIfAbsent(path(), line);
        }
    }

    private String path() {
        String path = "";
        Open outer = null;
        for (Iterator<Open> inward = open.descendingIterator(); inward.hasNext(); ) {
            Open inner = inward.next();
            path = step(path, outer, inner.key());
            outer = inner;
        }
        return step(path, outer, key);
    }

    private static String step(String path, @Nullable Open within, @Nullable String key) {
        if (within instanceof OpenList list) {
            return Value.pathOf(path, list.items().size());
        }
        return key == null ? path : Value.pathOf(path, key);
    }
}
