package proofplay.api.verifier;

/** The body of {@code POST /compare}, which draws two versions of a built-in game's level side by side. Each is a level's file. */
public record ComparisonRequest(String before, String after) {
    public static final String PATH = "/compare";
}
