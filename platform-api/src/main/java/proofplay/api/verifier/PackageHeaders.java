package proofplay.api.verifier;

/** How a request about an outside game names its package. A verifier that lacks it answers 424, and is asked again with the package's file before the body. */
public final class PackageHeaders {
    /** The package's SHA-256. */
    public static final String HASH = "Proofplay-Package";

    /** How many bytes at the start of the body are the package's file. */
    public static final String BYTES = "Proofplay-Package-Bytes";

    private PackageHeaders() {}
}
