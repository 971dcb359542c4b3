package proofplay.api.wire.games;

import proofplay.rules.packaged.DescribedGame;
import proofplay.rules.packaged.Manifest;

/**
 * One package of an outside game.
 *
 * @param hash the SHA-256 of its file
 * @param manifest its {@code game.yaml} as a tree, with every value as text
 * @param playable whether it draws, so that the site and the client can play it
 * @param converts whether it reads its community's collections
 * @param art whether it has pictures of its own
 */
public record PackageInfo(String hash, Object manifest, boolean playable, boolean converts, boolean art) {
    public static final int MAX_BYTES = 8 << 20;
    public static final String TOO_LARGE = "The package is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.";

    /** The game without its code. */
    public DescribedGame describe() {
        return new DescribedGame(Manifest.read(manifest), hash);
    }
}
