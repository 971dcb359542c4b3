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
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.web.edge.Backend;
import proofplay.web.edge.HeavyWork;
import proofplay.web.parts.Words;
import tools.jackson.core.JsonParser;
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
        if (!text(body, "owner").isEmpty() && !text(body, "owner").equalsIgnoreCase(member)) {
            return problem(HttpStatus.UNAUTHORIZED, tr("Sign in to keep it in your account."));
        }
        Draft saved = api.editing()
                .save(new DraftSave(
                        body.path("id").asLong(0),
                        body.path("revision").asLong(0),
                        text(body, "title"),
                        text(body, "level"),
                        text(body, "solution"),
                        text(body, "updates"),
                        text(body, "remixOf")));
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
                        saved.savedAt()));
    }

    @PostMapping("/drafts/{draft}/deletion")
    ResponseEntity<String> delete(@PathVariable long draft, HttpServletRequest request) {
        backend.clientFor(request).authoring().deleteDraft(draft);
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
        JsonNode body = body(request);
        if (text(body, "level").isBlank()) {
            return problem(HttpStatus.UNPROCESSABLE_CONTENT, "The body holds no level.");
        }
        VersionSummary version = backend.clientFor(request)
                .editing()
                .release(new Release(
                        text(body, "level"),
                        text(body, "solution"),
                        text(body, "updates"),
                        text(body, "remixOf"),
                        text(body, "visibility"),
                        text(body, "licence"),
                        text(body, "changelog")));
        return version.status() == VersionStatus.REJECTED
                ? problem(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        tr("The server rejected it. {0}", Words.fromService(String.valueOf(version.reason()))))
                : json(200, version);
    }

    /** Only values that stand alone are kept, so that no body can grow into a large tree here. */
    private static JsonNode body(HttpServletRequest request) throws IOException {
        ObjectNode values = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(request.getInputStream())) {
            parser.nextToken();
            for (String name = parser.nextName();
                    name != null && values.size() < MOST_VALUES;
                    name = parser.nextName()) {
                values.put(name, parser.nextToken().isScalarValue() ? parser.getValueAsString("") : "");
                parser.skipChildren();
            }
        }
        return values;
    }

    private static String text(JsonNode body, String name) {
        return body.path(name).asString("");
    }
}
