package proofplay.view.drafts;

/** What the form that publishes a draft holds, besides the level's details. The first two are the API's words. Each is empty until it is chosen. */
public record PublishOptions(String visibility, String licence, String changelog) {
    public static final PublishOptions NONE = new PublishOptions("", "", "");
}
