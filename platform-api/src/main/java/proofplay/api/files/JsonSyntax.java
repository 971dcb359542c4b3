package proofplay.api.files;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON as people write it: with comments, trailing commas, single quotes and bare keys. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES, JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();

    private JsonSyntax() {}

    static void read(String text, TreeBuilder builder) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                if (builder.hasTree()) {
                    throw builder.error(line, "Something follows the closing brace. A file holds one document.");
                }
                switch (token) {
                    case START_OBJECT -> builder.startMap(line);
                    case START_ARRAY -> builder.startList(line);
                    case END_OBJECT, END_ARRAY -> builder.end();
                    case PROPERTY_NAME -> builder.key(parser.currentName(), line);
                    case VALUE_NULL -> builder.value(null, line);
                    default -> builder.value(parser.getString(), line);
                }
            }
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            Integer line = at == null || at.getLineNr() < 1 ? null : at.getLineNr();
            throw builder.error(line, "This is not valid JSON. " + plain(e.getOriginalMessage()));
        }
    }

    /** The parser's complaint without its advice to programmers. */
    private static String plain(String message) {
        return message.replaceFirst("(?s) \\((for \\w+ starting|start marker) at .*", "")
                        .replaceFirst("(?s)[:,(] ?(enable|from|consider enabling) `.*", "")
                        .replaceAll(" \\(code \\d+[^)]*\\)", "")
                        .replaceAll("\\p{Cntrl}", "?")
                        .strip()
                + ".";
    }
}
