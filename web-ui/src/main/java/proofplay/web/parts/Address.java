package proofplay.web.parts;

import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.web.edge.Languages;

/**
 * Where a page was opened.
 *
 * @param fields what a plain form has posted to it
 */
public record Address(RouteParameters parts, Location location, Map<String, String> fields) {
    /** A part of the path; empty if it is optional and absent. */
    public String part(String name) {
        return parts.get(name).orElse("");
    }

    /** A number in the path, or 0, which nothing has. */
    public long number(String name) {
        return part(name).matches("\\d{1,18}") ? Long.parseLong(part(name)) : 0;
    }

    /** A query parameter, or empty. */
    public String query(String name) {
        return location.getQueryParameters().getSingleParameter(name).orElse("");
    }

    /** A query parameter that is a version's number, or null. */
    public @Nullable Integer version(String name) {
        return query(name).matches("[1-9]\\d{0,8}") ? Integer.valueOf(query(name)) : null;
    }

    /** A posted field, or else the query parameter of that name, or empty. */
    public String field(String name) {
        return fields.getOrDefault(name, query(name));
    }

    /** This address with one query parameter changed, or without it if the value is empty. */
    public String with(String name, String value) {
        return with(location, name, value);
    }

    /** Another place in a list belongs to the list as it was, so those are dropped. */
    public static String with(Location location, String name, String value) {
        Map<String, String> query = new TreeMap<>();
        location.getQueryParameters()
                .getParameters()
                .forEach((key, values) -> query.put(key, values.isEmpty() ? "" : values.getFirst()));
        query.keySet().removeIf(key -> key.endsWith(PagedList.AFTER) || key.equals(Languages.PARAMETER));
        query.put(name, value);
        query.values().removeIf(String::isBlank);
        return "/" + location.getPath()
                + query.entrySet().stream()
                        .map(each -> Parts.encode(each.getKey()) + "=" + Parts.encode(each.getValue()))
                        .collect(Collectors.joining("&", query.isEmpty() ? "" : "?", ""));
    }
}
