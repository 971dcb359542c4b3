package proofplay.api.verifier;

import java.util.Map;

/** The body of {@code POST /read}, which has a package read a level's own keys. */
public record ReadRequest(Map<String, Object> content) {
    public static final String PATH = "/read";
}
