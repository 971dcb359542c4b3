package proofplay.api;
/** The headers by which web-ui tells level-service whose request it passes on. The address counts only beside the right secret. */
public final class Forwarding {
    public static final String CLIENT = "Proofplay-Client";
    public static final String SECRET = "Proofplay-Site-Secret";

    private Forwarding() {}
}
