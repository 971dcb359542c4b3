package proofplay.rules;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names a level by what is played, so that a renamed or re-saved copy is recognised. */
public final class Fingerprint {
    private Fingerprint() {}

    /** 64 hexadecimal digits. Databases hold these, so the value for a given level must never change. */
    public static String of(Level level) {
        return sha256(level.game().id() + "/" + level.info().format() + "/" + level.identity());
    }

    /** The SHA-256 of a text's UTF-8 bytes, in hexadecimal. */
    public static String sha256(String text) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            return HexFormat.of().formatHex(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
