package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;
import proofplay.api.text.Language;
import proofplay.api.text.ServiceSentences;
import proofplay.api.wire.site.SiteInfo;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.settings.PublicAddress;
import proofplay.service.settings.Settings;

/** Sends email in the site's name, where {@code PROOFPLAY_SMTP_URL} names a server. */
@Component
public class Mailer {
    private static final Logger LOG = LoggerFactory.getLogger(Mailer.class);
    private static final String ADDRESS = "[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9][A-Za-z0-9.-]*";

    private final @Nullable JavaMailSenderImpl sender;
    private final String from;
    private final PublicAddress address;
    private final Settings settings;

    Mailer(
            @Value("${proofplay.smtp.url:}") String url,
            @Value("${proofplay.smtp.tls:}") String tls,
            @Value("${proofplay.smtp.user:}") String user,
            @Value("${proofplay.smtp.password:}") String password,
            @Value("${proofplay.smtp.from:}") String from,
            PublicAddress address,
            Settings settings) {
        this.from = from;
        this.address = address;
        this.settings = settings;
        sender = url.isBlank() ? null : MailRelay.at(url, tls, user, password);
        if (sender != null && (!canAddress(from) || !address.isKnown())) {
            throw new IllegalArgumentException(
                    "Email needs an address such as site@example.org in PROOFPLAY_SMTP_FROM, and PROOFPLAY_PUBLIC_URL.");
        }
    }

    static String requireAddress(String email) {
        if (!email.matches(ADDRESS) || !canAddress(email)) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "An email address looks like name@example.org.");
        }
        return email;
    }

    void requireConfigured() {
        if (sender == null) {
            throw new Refusal(CONFLICT, "This server sends no email. Use recovery codes.");
        }
    }

    boolean isConfigured() {
        return sender != null;
    }

    /** For an admin, who is told what the relay said. */
    public void sendTest(@Nullable String to) {
        String email = requireAddress(Input.required(mark("email address"), to, 254));
        SiteInfo site = settings.current();
        try {
            deliver(
                    email,
                    site,
                    Language.preferred(site.language()),
                    mark("A test from {0}", site.name()),
                    words -> words.translate(mark("Email works.")));
        } catch (MailException | MessagingException e) {
            throw new Refusal(SERVICE_UNAVAILABLE, "The email was not sent: {0}", cause(e));
        }
    }

    /** A few words in English, and the path on the site that they lead to. */
    record Link(String text, String path) {}

    /** The subject is in English, and is made from the site's name. */
    void send(String to, Language language, UnaryOperator<String> subject, List<Link> links) {
        SiteInfo site = settings.current();
        try {
            deliver(
                    to,
                    site,
                    language,
                    subject.apply(site.name()),
                    words -> links.stream()
                                    .map(link ->
                                            words.translate(link.text()) + "\n\n" + address.of(link.path()) + "\n\n")
                                    .collect(Collectors.joining())
                            + words.translate(
                                    mark("The link works once, for an hour. If you did not ask for it, do nothing.")));
        } catch (MailException | MessagingException e) {
            LOG.warn("An email was not sent: {}", cause(e));
            throw new Refusal(SERVICE_UNAVAILABLE, "The mail server did not take the email. Try again later.");
        }
    }

    private void deliver(
            String to, SiteInfo site, Language language, String subject, Function<ServiceSentences, String> text)
            throws MessagingException {
        if (sender == null) {
            throw new Refusal(CONFLICT, "This server sends no email until PROOFPLAY_SMTP_URL is set.");
        }
        ServiceSentences words = ServiceSentences.in(language);
        String notice = language == Language.ENGLISH ? "" : words.translate(mark("This email is machine-translated."));
        InternetAddress author = new InternetAddress(from);
        try {
            author.setPersonal(Objects.requireNonNullElse(author.getPersonal(), site.name()), "UTF-8");
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException(e);
        }
        MimeMessageHelper message = new MimeMessageHelper(sender.createMimeMessage(), "UTF-8");
        message.setFrom(author);
        message.setTo(to);
        message.setSubject(words.translate(subject));
        message.setText(text.apply(words) + "\n\n-- \n"
                + Stream.of(site.name(), site.tagline(), site.contact(), notice)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n"))
                + "\n");
        sender.send(message.getMimeMessage());
    }

    private static String cause(Exception e) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
        return cause.getClass().getSimpleName() + ": " + cause.getMessage();
    }

    private static boolean canAddress(String email) {
        try {
            new InternetAddress(email, true).validate();
            return true;
        } catch (AddressException malformed) {
            return false;
        }
    }
}
