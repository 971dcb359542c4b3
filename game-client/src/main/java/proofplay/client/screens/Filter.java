package proofplay.client.screens;

import java.util.Map;
import java.util.TreeMap;
import proofplay.api.client.LevelQuery;

/**
 * What the browser lists.
 *
 * @param shelf {@link #ALL}, {@link #DAILY}, {@link #DOWNLOADED}, or a collection's id
 * @param parameters those of the server's list of levels
 */
public record Filter(String shelf, Map<String, String> parameters) {
    static final String ALL = "";
    static final String DAILY = "daily";
    static final String DOWNLOADED = "downloaded";
    static final String SEARCH = "q";
    static final Filter NONE = new Filter(ALL, Map.of());

    String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    /** An empty value takes the parameter out. */
    Filter with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.compute(name, (key, old) -> value.isEmpty() ? null : value);
        return new Filter(shelf, changed);
    }

    Filter on(String other) {
        return new Filter(other, parameters);
    }

    LevelQuery query() {
        return new LevelQuery(parameters);
    }
}
