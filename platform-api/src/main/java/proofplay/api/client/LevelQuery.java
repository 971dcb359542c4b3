package proofplay.api.client;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parameters of {@code GET /levels}. A null or blank value leaves its parameter out. */
public record LevelQuery(Map<String, String> parameters) {
    /** Every listed level, newest first. */
    public static final LevelQuery ALL = new LevelQuery(Map.of());

    public LevelQuery search(@Nullable String words) {
        return with("q", words);
    }

    public LevelQuery game(@Nullable String game) {
        return with("game", game);
    }

    public LevelQuery tag(@Nullable String tag) {
        return with("tag", tag);
    }

    public LevelQuery author(@Nullable String author) {
        return with("author", author);
    }

    public LevelQuery sort(@Nullable String sort) {
        return with("sort", sort);
    }

    /** One of the words of {@link proofplay.api.wire.Difficulty}. */
    public LevelQuery difficulty(@Nullable String difficulty) {
        return with("difficulty", difficulty);
    }

    /** Only levels that the caller has not beaten. */
    public LevelQuery unbeaten() {
        return with("unbeaten", "true");
    }

    /** Only levels by authors whom the caller follows. */
    public LevelQuery followed() {
        return with("followed", "true");
    }

    /** Only staff picks. */
    public LevelQuery picked() {
        return with("picked", "true");
    }

    public LevelQuery remixOf(String level) {
        return with("remixOf", level);
    }

    public LevelQuery limit(int limit) {
        return with("limit", String.valueOf(limit));
    }

    public LevelQuery cursor(@Nullable String cursor) {
        return with("cursor", cursor);
    }

    private LevelQuery with(String name, @Nullable String value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.compute(name, (key, old) -> value);
        return new LevelQuery(Map.copyOf(changed));
    }

    Route addTo(Route route) {
        Route filtered = route;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            filtered = filtered.with(parameter.getKey(), parameter.getValue());
        }
        return filtered;
    }
}
