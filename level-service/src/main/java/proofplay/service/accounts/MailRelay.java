package proofplay.service.accounts;

import java.util.HashMap;
import java.util.Map;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import proofplay.api.settings.SmtpSettings;
import proofplay.api.settings.SmtpSettings.Tls;

/** The mail server that the settings name. Whatever is wrong with them stops the service from starting, with the reason. */
final class MailRelay {
    private MailRelay() {}

    static JavaMailSenderImpl at(String url, String tlsWord, String user, String password) {
        SmtpSettings relay = SmtpSettings.parse(url, tlsWord, user);
        String scheme = relay.scheme();
        Tls tls = relay.tls();
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setDefaultEncoding("UTF-8");
        sender.setProtocol(scheme);
        sender.setHost(relay.host());
        sender.setPort(relay.port().orElse(JavaMailSenderImpl.DEFAULT_PORT));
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
