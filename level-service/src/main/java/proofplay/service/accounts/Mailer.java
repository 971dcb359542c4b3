package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static proofplay.api.text.English.mark;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.MailException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;
import proofplay.api.text.Language;
import proofplay.api.text.ServiceSentences;
import proofplay.service.http.Refusal;

/** Sends email, where {@code PROOFPLAY_SMTP_URL} names a server. */
@Component
class Mailer {
    private static final Logger LOG = LoggerFactory.getLogger(Mailer.class);

    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();
    private final String from;
    private final String site;

    Mailer(
            @Value("${proofplay.smtp.url:}") String url,
            @Value("${proofplay.smtp.user:}") String user,
            @Value("${proofplay.smtp.password:}") String password,
            @Value("${proofplay.smtp.from:}") String from,
            @Value("${proofplay.public.url:}") String site) {
        this.from = from;
        this.site = site.replaceFirst("/+$", "");
        if (url.isBlank()) {
            return;
        }
        if (!url.matches("smtps?://[^/@\\s]+") || from.isBlank() || site.isBlank()) {
            throw new IllegalArgumentException(
                    "Email needs PROOFPLAY_SMTP_URL (smtp://HOST:PORT or smtps://HOST:PORT), PROOFPLAY_SMTP_FROM and PROOFPLAY_PUBLIC_URL.");
        }
        URI server = URI.create(url);
        sender.setDefaultEncoding("UTF-8");
        sender.setProtocol(server.getScheme());
        sender.setHost(server.getHost());
        sender.setPort(server.getPort());
        if (!user.isEmpty()) {
            sender.setUsername(user);
            sender.setPassword(password);
        }
        // A password is never sent without TLS.
        Map.of(
                        "starttls.enable",
                        true,
                        "starttls.required",
                        !user.isEmpty() && server.getScheme().equals("smtp"),
                        "connectiontimeout",
                        5000,
                        "timeout",
                        10_000,
                        "writetimeout",
                        10_000)
                .forEach((name, value) -> sender.getJavaMailProperties()
                        .setProperty("mail." + server.getScheme() + "." + name, value.toString()));
    }

    static boolean canAddress(String address) {
        try {
            new InternetAddress(address, true).validate();
            return true;
        } catch (AddressException malformed) {
            return false;
        }
    }

    boolean isConfigured() {
        return sender.getHost() != null;
    }

    /** Sends a few words, and a link to a path on the site. The subject and the words are given in English. */
    void send(String to, Language language, String subject, String words, String path) {
        ServiceSentences sentences = ServiceSentences.in(language);
        String closing =
                sentences.translate(mark("The link works once, for an hour. If you did not ask for it, do nothing."));
        String notice = language == Language.ENGLISH
                ? ""
                : "\n" + sentences.translate(mark("This email is machine-translated.")) + "\n";
        SimpleMailMessage message = new SimpleMailMessage();
        message.setFrom(from);
        message.setTo(to);
        message.setSubject(sentences.translate(subject));
        message.setText(sentences.translate(words) + "\n\n" + site + path + "\n\n" + closing + "\n" + notice);
        try {
            sender.send(message);
        } catch (MailException e) {
            LOG.warn("An email was not sent: {}", e.getMessage());
            throw new Refusal(SERVICE_UNAVAILABLE, "The mail server did not take the email. Try again later.");
        }
    }
}
