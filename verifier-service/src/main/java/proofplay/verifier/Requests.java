package proofplay.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.Json;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.Requester;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads the bodies of requests, and the files quoted in them. */
final class Requests {
    /** Both files, which can double in size when they are quoted as JSON strings. */
    static final int MAX_BODY = 2 * (FileKind.LEVEL.maxBytes() + FileKind.SOLUTION.maxBytes()) + 1024;

    private Requests() {}

    static <T> T read(InputStream body, Class<T> type, String... required) throws IOException {
        byte[] bytes = bytes(body, MAX_BODY);
        String expected = "The body must be JSON with " + String.join(", ", required) + ".";
        try {
            JsonNode tree = Json.MAPPER.readTree(bytes);
            if (!List.of(required).stream().allMatch(tree::hasNonNull)) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST, expected);
            }
            return Json.MAPPER.treeToValue(tree, type);
        } catch (JacksonException e) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, expected, e);
        }
    }

    static Requester requester(HttpServletRequest request) {
        return Requester.of(request::getHeader);
    }

    static byte[] bytes(InputStream body, int limit) throws IOException {
        byte[] bytes = body.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "The request is over the limit of " + limit + " bytes.");
        }
        return bytes;
    }

    static int within(String field, int value, int least, int most) {
        if (value < least || value > most) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The " + field + " must be from " + least + " to " + most + ".");
        }
        return value;
    }

    static Level level(GameRegistry games, String text) {
        return GameFiles.readLevel(games, text.getBytes(UTF_8)).value();
    }

    static Solution solution(Level level, String text) {
        return GameFiles.readSolution(level.game(), text.getBytes(UTF_8)).value();
    }
}
