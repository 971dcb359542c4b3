package proofplay.web.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.web.edge.Backend;
import proofplay.web.edge.HeavyWork;
import proofplay.web.parts.Words;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the editor may do for a member. Its files pass through as text. */
@RestController
@RequestMapping("/player")
class EditorActions extends PlayerRoutes {
    private static final int MOST_VALUES = 20;

    private final Backend backend;

    EditorActions(Backend backend) {
        this.backend = backend;
    }

    /** A draft names its owner, so that it never goes to whoever has signed in since. The answer has no texts. */
    @PostMapping("/drafts")
    ResponseEntity<String> save(HttpServletRequest request) throws IOException {
        ProofplayClient api = backend.clientFor(request);
        String member = api.me().username();
        JsonNode body = body(request);
        if (isAnothers(body, member)) {
            return problem(HttpStatus.UNAUTHORIZED, tr("Sign in to keep it in your account."));
        }
        Draft saved = api.authoring()
                .saveDraft(new DraftSave(
                        body.path("id").asLong(0),
                        body.path("revision").asLong(0),
                        text(body, "title"),
                        text(body, "level"),
                        text(body, "solution"),
                        options(body),
                        text(body, "updates"),
                        body.path("base").asInt(0),
                        text(body, "remixOf"),
                        body.path("copyOf").asLong(0)));
        return json(
                200,
                new Draft(
                        saved.id(),
                        saved.title(),
                        "",
                        "",
                        saved.updates(),
                        saved.remixOf(),
                        saved.revision(),
                        saved.savedAt(),
                        saved.base(),
                        null));
    }

    @PostMapping("/drafts/{draft}/deletion")
    ResponseEntity<String> delete(
            @PathVariable long draft, @RequestParam(defaultValue = "1") long revision, HttpServletRequest request) {
        // Without a revision, only a draft that has been saved once can go.
        backend.clientFor(request).authoring().deleteDraft(draft, revision);
        return json(200, Map.of());
    }

    @PostMapping("/reviews")
    ResponseEntity<String> review(HttpServletRequest request) throws IOException {
        JsonNode body = body(request);
        return json(
                200,
                backend.clientFor(request)
                        .solver()
                        .review(
                                text(body, "level").getBytes(UTF_8),
                                text(body, "solution").getBytes(UTF_8)));
    }

    @PostMapping("/levels/{id}/shared-board")
    ResponseEntity<String> sharedBoard(@PathVariable String id, HttpServletRequest request) throws IOException {
        ProofplayClient api = backend.clientFor(request);
        api.me();
        String level = text(body(request), "level");
        if (level.length() > FileKind.LEVEL.maxBytes()) {
            return problem(HttpStatus.CONTENT_TOO_LARGE, FileKind.LEVEL.tooLarge());
        }
        return json(
                200,
                Map.of(
                        "version",
                        HeavyWork.run(() -> api.editing().sharedBoard(id, level))
                                .orElse(0)));
    }

    @PostMapping("/releases")
    ResponseEntity<String> release(HttpServletRequest request) throws IOException {
        ProofplayClient api = backend.clientFor(request);
        JsonNode body = body(request);
        if (isAnothers(body, api.me().username())) {
            return problem(HttpStatus.UNAUTHORIZED, tr("Sign in to keep it in your account."));
        }
        if (text(body, "level").isBlank()) {
            return problem(HttpStatus.UNPROCESSABLE_CONTENT, "The body holds no level.");
        }
        VersionSummary version = api.editing()
                .release(new Release(
                        text(body, "level"),
                        text(body, "solution"),
                        options(body),
                        body.path("draft").asLong(0),
                        text(body, "updates"),
                        body.path("base").asInt(0),
                        text(body, "remixOf")));
        return version.status() == VersionStatus.REJECTED
                ? problem(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        tr("The server rejected it. {0}", Words.fromService(String.valueOf(version.reason()))))
                : json(200, version);
    }

    /** Only values that stand alone or among its {@code options} are kept, side by side, so that no body can grow into a large tree here. */
    private static JsonNode body(HttpServletRequest request) throws IOException {
        ObjectNode values = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(request.getInputStream())) {
            parser.nextToken();
            readValues(parser, values);
        }
        return values;
    }

    private static void readValues(JsonParser parser, ObjectNode values) {
        for (String name = parser.nextName(); name != null && values.size() < MOST_VALUES; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            boolean options = token == JsonToken.START_OBJECT && name.equals("options") && !values.has(name);
            values.put(name, token.isScalarValue() ? parser.getValueAsString("") : "");
            if (options) {
                readValues(parser, values);
            } else {
                parser.skipChildren();
            }
        }
    }

    private static boolean isAnothers(JsonNode draft, String member) {
        return !text(draft, "owner").isEmpty() && !text(draft, "owner").equalsIgnoreCase(member);
    }

    private static DraftOptions options(JsonNode body) {
        return new DraftOptions(text(body, "visibility"), text(body, "licence"), text(body, "changelog"));
    }

    private static String text(JsonNode body, String name) {
        return body.path(name).asString("");
    }
}
