package proofplay.api;

import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The one JSON configuration. Unknown fields are ignored, so that a program keeps working with a newer server. */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    /** Compact JSON on one line. */
    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }
}
