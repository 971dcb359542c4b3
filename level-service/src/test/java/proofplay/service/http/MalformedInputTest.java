package proofplay.service.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.site.SettingValues;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.RawHttp;
import proofplay.testing.RouteCalls;
import tools.jackson.databind.JsonNode;

/** No input gives a 5xx, and every refusal names its cause. The requests are made from the API's own description, so a new route is tried by itself. */
class MalformedInputTest {
    /** How many values each parameter and field gets. Raise it with {@code -Dproofplay.tries} for a longer search. */
    private static final int TRIES = Integer.getInteger("proofplay.tries", 4);

    private static final List<String> IN_ADDRESS = List.of(
            "",
            "%",
            "100%",
            "caf%E9",
            "%C0%80",
            "%ED%A0%80",
            "%00",
            "%0A",
            "%20",
            "%25",
            "%2F",
            "%5C",
            "%3B",
            "..",
            "'",
            "%22",
            "-1",
            "0",
            "1.5",
            "1e3",
            "0x1",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "99999999999999999999",
            "%D9%A3",
            "%E2%80%8B",
            "%F0%9F%98%80",
            "null",
            "true",
            "1.1",
            "9223372036854775807.9223372036854775807.9223372036854775807",
            "top.1.1.99999999999.9999.9_1_5~3",
            "new.1.1.99999999999.0.0_0_",
            "x".repeat(3000),
            "1&%=");

    private static final List<String> IN_JSON = List.of(
            "null",
            "\"\"",
            "\" \"",
            "\"\\u0000\"",
            "\"a\\u0000b and more\"",
            "\"half a pair \\ud800\"",
            "\"\\u202e\\u200b\"",
            "\"'; --\"",
            "\"%s {0} $1 \\\\\"",
            "-1",
            "0",
            "1.5",
            "1e999",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999999",
            "true",
            "[]",
            "[null]",
            "[[]]",
            "[{}]",
            "{}",
            "{\"id\": null}",
            "\"" + "x".repeat(5000) + "\"",
            "\"+1000000000-12-31T23:59:59Z\"",
            "\"0000-13-01\"",
            "\"a..b@example..org\"",
            "\".@a\"",
            "\"deleted #1\"",
            "\"9223372036854775807\"",
            "[".repeat(2000));

    private static final List<byte[]> BYTES = Stream.of(
                    "",
                    "null",
                    "[]",
                    "{",
                    "\0\0\0",
                    "\u00FF\u00FE{",
                    "{\"a\": \"caf\u00E9\"}",
                    "\u00ED\u00A0\u0080",
                    "a: &a [*a]",
                    "```",
                    "{\"format\": 1e99}")
            .map(text -> text.getBytes(ISO_8859_1))
            .toList();

    private static final List<String> HEADERS = List.of(
            "Content-Type: text/plain",
            "Content-Type: ;;",
            "Content-Type: application/json; charset=nonsense",
            "Content-Type: application/json; charset=UTF-16",
            "Content-Type: multipart/form-data",
            "Content-Type: application/x-www-form-urlencoded",
            "Content-Type: */*",
            "Accept: image/webp",
            "Accept: ;q=",
            "Accept: application/yaml",
            "If-None-Match: \u00E9\"",
            "User-Agent: \u00E9\u0085",
            "Authorization: Bearer \u00E9\u0085",
            "Range: bytes=9-1",
            "X-Request-Id: \u0085");

    private final TestSite site = TestSite.shared();
    private final Random random = new Random(16);
    private final JsonNode api = Json.MAPPER.readTree(
            Calls.raw("GET", site.url() + "/api/v1/openapi.json", "").body());
    private final List<String> faults = new ArrayList<>();
    private final Map<Integer, Integer> answers = new TreeMap<>();
    private RouteCalls owned = new RouteCalls(site);

    @Test
    void everyRouteRefusesWhatIsMalformedAndNoneFails() {
        SettingValues before = site.admin().site().settings();
        try {
            api.get("paths")
                    .forEachEntry((path, methods) -> methods.forEachEntry(
                            (method, route) -> probe(method.toUpperCase(Locale.ROOT), path, route)));
        } finally {
            site.admin().site().change(before);
        }

        assertThat(faults).isEmpty();
        assertThat(answers)
                .as("the requests reach past the routes' first checks")
                .containsKeys(200, 201, 202, 204, 400, 404, 415, 422);
    }

    @Test
    void aQueryThatIsNotUtf8IsABadRequest() {
        assertThat(List.of("levels", "feed.atom"))
                .map(route -> Calls.raw("GET", site.url() + "/api/v1/" + route + "?q=caf%E9", ""))
                .allMatch(answer -> answer.statusCode() == 400 && answer.body().contains("UTF-8"));
    }

    @Test
    void aParameterOfTheWrongTypeIsNamed() {
        assertThat(Calls.raw("GET", site.url() + "/api/v1/levels?limit=ten", "").body())
                .contains("limit", "whole number");
        assertThat(Calls.raw("GET", site.url() + "/api/v1/levels?picked=perhaps", "")
                        .body())
                .contains("picked", "true or false");
    }

    /** Starts from a request that is as good as the description can make it, and spoils one thing at a time. */
    private void probe(String method, String path, JsonNode route) {
        Attempt good = new Attempt(method, path, route);
        for (JsonNode parameter : route.path("parameters")) {
            if (!parameter.get("in").asString().equals("header")) {
                some(IN_ADDRESS)
                        .forEach(value ->
                                good.send(Map.of(parameter.get("name").asString(), value), good.body(null), ""));
            }
        }
        for (String field : List.copyOf(good.fields)) {
            if (good.multipart) {
                some(BYTES).forEach(value -> good.send(Map.of(), good.parts(field, value), ""));
            } else {
                some(IN_JSON).forEach(value -> good.send(Map.of(), good.body(Map.entry(field, value)), ""));
            }
        }
        if (route.has("requestBody")) {
            some(BYTES).forEach(body -> good.send(Map.of(), body, ""));
        }
        some(HEADERS).limit((TRIES + 1) / 2).forEach(header -> good.send(Map.of(), good.body(null), header));
    }

    private <T> Stream<T> some(List<T> values) {
        return random.ints(0, values.size())
                .distinct()
                .limit(Math.min(TRIES, values.size()))
                .mapToObj(values::get);
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? api.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    /** One route, called by the owner of all that it names, or by the admin if it is for staff. */
    private final class Attempt {
        private final String method;
        private final String path;
        private final JsonNode route;
        private final boolean multipart;
        private final JsonNode schema;
        private final Set<String> fields = new LinkedHashSet<>();
        private Map<String, String> names;
        private String token;

        Attempt(String method, String path, JsonNode route) {
            this.method = method;
            this.path = path;
            this.route = route;
            JsonNode content = route.at("/requestBody/content");
            multipart = content.has("multipart/form-data");
            schema = resolved(content.path(multipart ? "multipart/form-data" : "application/json")
                    .path("schema"));
            prepare();
            json(schema, "", null);
            fields.remove("");
        }

        private void prepare() {
            names = owned.names(path.substring("/api/v1".length()));
            token = site.token(route.get("x-access").asString().matches("moderator|admin") ? "admin" : owned.ownerName);
        }

        void send(Map<String, String> spoilt, byte[] body, String header) {
            String address = path;
            StringBuilder query = new StringBuilder();
            for (JsonNode parameter : route.path("parameters")) {
                String name = parameter.get("name").asString();
                if (path.contains("{" + name + "}")) {
                    address = address.replace("{" + name + "}", spoilt.getOrDefault(name, names.get(name)));
                } else if (spoilt.containsKey(name)
                        || parameter.path("required").asBoolean(false)
                        || name.equals("level")) {
                    query.append(query.isEmpty() ? '?' : '&')
                            .append(name)
                            .append('=')
                            .append(spoilt.getOrDefault(name, name.equals("level") ? owned.id : "1"));
                }
            }
            RawHttp.Answer answer = RawHttp.send(
                    site.url(),
                    method,
                    address + query,
                    body,
                    "Authorization: Bearer " + token,
                    "Content-Type: " + (multipart ? RawHttp.MULTIPART : "application/json"),
                    header);
            answers.merge(answer.status(), 1, Integer::sum);
            // What Tomcat itself refuses is put into words by web-ui, whose Tomcat refuses it first.
            boolean unexplained = answer.status() >= 400
                    && !answer.body().contains("\"detail\"")
                    && !answer.body().startsWith("<!doctype")
                    && !header.startsWith("Accept");
            if (answer.status() >= 500 || unexplained) {
                faults.add("%s: %s %.150s %s %.200s"
                        .formatted(answer, method, address + query, header, new String(body, UTF_8)));
            }
            if (answer.status() / 100 == 2 && method.equals("PATCH") && path.endsWith("levels/{id}")) {
                owned.owner.authoring().edit(owned.id, LevelChanges.ofCommentsClosed(false));
            }
            if (answer.status() / 100 == 2
                    && (method.equals("DELETE") || path.matches(".*/(deletion|password|reversal|hide)"))) {
                if (path.matches(".*/(deletion|password|hide|current|levels/\\{id})")) {
                    owned = new RouteCalls(site);
                }
                prepare();
            }
        }

        byte[] body(Map.Entry<String, String> spoilt) {
            if (multipart) {
                return parts("", new byte[0]);
            }
            return !route.has("requestBody")
                    ? new byte[0]
                    : (schema.has("properties") ? json(schema, "", spoilt) : SOLUTION).getBytes(UTF_8);
        }

        byte[] parts(String spoilt, byte[] value) {
            Map<String, byte[]> parts =
                    new HashMap<>(Map.of("level", level("Sent").getBytes(UTF_8), "solution", SOLUTION.getBytes(UTF_8)));
            if (!spoilt.isEmpty()) {
                parts.put(spoilt.substring(1), value);
            }
            return RawHttp.parts(parts);
        }

        /** A value for a schema. Each place in it is noted as a field to spoil. */
        private String json(JsonNode given, String place, Map.Entry<String, String> spoilt) {
            fields.add(place);
            JsonNode type = resolved(given);
            if (spoilt != null && spoilt.getKey().equals(place)) {
                return spoilt.getValue();
            }
            if (type.has("properties")) {
                return type.get("properties")
                        .propertyStream()
                        .map(field -> "\"" + field.getKey() + "\": "
                                + json(field.getValue(), place + "/" + field.getKey(), spoilt))
                        .collect(Collectors.joining(", ", "{", "}"));
            }
            return type.has("items")
                    ? "[" + json(type.get("items"), place + "/0", spoilt) + "]"
                    : usual(place.replaceFirst(".*/", ""), type);
        }

        private String usual(String field, JsonNode type) {
            return switch (field) {
                case "password", "newPassword" -> Json.write(PASSWORD);
                case "username" -> Json.write(owned.ownerName);
                case "level", "id" -> Json.write(owned.id);
                case "email" -> "\"owner@example.org\"";
                case "remixOf", "replyTo", "settles", "until", "comment", "run", "account" -> "null";
                default ->
                    type.has("enum")
                            ? type.get("enum").get(0).toString()
                            : type.path("type").toString().contains("boolean")
                                    ? "false"
                                    : type.path("type").toString().contains("integer") ? "1" : "\"Some words\"";
            };
        }
    }
}
