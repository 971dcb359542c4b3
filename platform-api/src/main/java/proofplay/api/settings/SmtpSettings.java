package proofplay.api.settings;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.api.wire.Word;

/** The mail server that the settings name. {@code scheme} is {@code smtp} or {@code smtps}. */
public record SmtpSettings(String scheme, String host, OptionalInt port, Tls tls) {
    /** Not {@link java.net.URI}, which takes a name with an underscore for no host at all, though containers often have one. */
    private static final Pattern ADDRESS =
            Pattern.compile("(smtps?)://([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");

    /** {@code AUTO} uses TLS where the relay offers it, and demands it for a password. {@code UNVERIFIED} takes any certificate. */
    public enum Tls implements Word {
        AUTO,
        REQUIRED,
        UNVERIFIED,
        OFF
    }

    /** Throws {@link IllegalArgumentException}, naming the setting that is wrong. */
    public static SmtpSettings parse(String url, String tlsWord, String user) {
        Matcher address = ADDRESS.matcher(url.strip());
        if (!address.matches() || (address.group(3) != null && Integer.parseInt(address.group(3)) > 0xFFFF)) {
            throw new IllegalArgumentException(
                    "PROOFPLAY_SMTP_URL must be smtp://HOST:PORT or smtps://HOST:PORT. A name and password go in PROOFPLAY_SMTP_USER and _PASSWORD.");
        }
        Tls tls = Word.find(Tls.class, tlsWord.isBlank() ? "auto" : tlsWord)
                .orElseThrow(() ->
                        new IllegalArgumentException("PROOFPLAY_SMTP_TLS must be auto, required, unverified or off."));
        String scheme = address.group(1);
        if (tls == Tls.OFF && (!user.isEmpty() || scheme.equals("smtps"))) {
            throw new IllegalArgumentException("PROOFPLAY_SMTP_TLS cannot be off with smtps, or with a password.");
        }
        OptionalInt port =
                address.group(3) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(address.group(3)));
        return new SmtpSettings(scheme, address.group(2), port, tls);
    }
}
