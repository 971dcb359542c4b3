package proofplay.web.edge;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Reports a proxy whose visitors cannot be told apart: in the log, once an hour, and to First steps. */
@Component
public class IgnoredForwarding {
    private static final Logger LOG = LoggerFactory.getLogger(IgnoredForwarding.class);
    private static final Duration REMINDER = Duration.ofHours(1);
    private static final Duration SHOWN_FOR = Duration.ofDays(1);

    private @Nullable Sighting latest;

    /** {@code trusted} if the proxy is named, but gives its visitors' addresses in a header that is not read. */
    public record Sighting(String address, boolean trusted, Instant at) {
        public String range() {
            return address.contains(":") ? address.replaceFirst("%.*", "") + "/128" : address + "/32";
        }
    }

    public synchronized Optional<Sighting> latest() {
        return Optional.ofNullable(latest)
                .filter(sighting -> sighting.at().plus(SHOWN_FOR).isAfter(Instant.now()));
    }

    /** Anyone can send such a header, so a public address never displaces one on the operator's own network. */
    synchronized void note(Sighting sighting) {
        Optional<Sighting> before = latest();
        if (before.isPresent()) {
            boolean recent = before.get().at().plus(REMINDER).isAfter(sighting.at());
            if (isOwn(before.get()) == isOwn(sighting) ? recent : isOwn(before.get())) {
                return;
            }
        }
        latest = sighting;
        if (sighting.trusted()) {
            LOG.warn(
                    "The proxy at {} sends no X-Forwarded-For header, so all its visitors share one rate limit.",
                    sighting.address());
        } else {
            LOG.warn(
                    "Forwarding headers from {} are ignored. If that is your proxy, all its visitors share one rate limit: add {} to PROOFPLAY_TRUSTED_PROXIES.",
                    sighting.address(),
                    sighting.range());
        }
    }

    private static boolean isOwn(Sighting sighting) {
        try {
            // A connection's address is a literal, so nothing is looked up.
            InetAddress address = InetAddress.getByName(sighting.address());
            return sighting.trusted()
                    || address.isLoopbackAddress()
                    || address.isSiteLocalAddress()
                    || sighting.address().startsWith("fd");
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
