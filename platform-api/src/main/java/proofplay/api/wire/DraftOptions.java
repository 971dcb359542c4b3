package proofplay.api.wire;

/** What the form that publishes a draft holds, besides the level's details. The first two are the API's words. Each is empty until it is chosen. */
public record DraftOptions(String visibility, String licence, String changelog) {
    public static final DraftOptions NONE = new DraftOptions("", "", "");
}
