package proofplay.service.accounts;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import proofplay.api.wire.Word;

/** The mail server that the settings name. Whatever is wrong with them stops the service from starting, with the reason. */
final class MailRelay {
    /** Not {@link java.net.URI}, which takes a name with an underscore for no host at all, though containers often have one. */
    private static final Pattern ADDRESS =
            Pattern.compile("(smtps?)://([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");

    /** {@code AUTO} uses TLS where the relay offers it, and demands it for a password. {@code UNVERIFIED} takes any certificate. */
    enum Tls implements Word {
        AUTO,
        REQUIRED,
        UNVERIFIED,
        OFF
    }

    private MailRelay() {}

    static JavaMailSenderImpl at(String url, String tlsWord, String user, String password) {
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
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setDefaultEncoding("UTF-8");
        sender.setProtocol(scheme);
        sender.setHost(address.group(2));
        sender.setPort(address.group(3) == null ? JavaMailSenderImpl.DEFAULT_PORT : Integer.parseInt(address.group(3)));
        if (!user.isEmpty()) {
            sender.setUsername(user);
            sender.setPassword(password);
        }
        Map<String, Object> properties = new HashMap<>(Map.of(
                "starttls.enable",
                tls != Tls.OFF,
                "starttls.required",
                scheme.equals("smtp") && (tls == Tls.REQUIRED || !user.isEmpty()),
                "connectiontimeout",
                5000,
                "timeout",
                10_000,
                "writetimeout",
                10_000));
        if (tls == Tls.UNVERIFIED) {
            properties.putAll(Map.of("ssl.trust", "*", "ssl.checkserveridentity", false));
        }
        properties.forEach((name, value) ->
                sender.getJavaMailProperties().setProperty("mail." + scheme + "." + name, value.toString()));
        return sender;
    }
}
