package proofplay.service.http;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** Holds the addresses that admins give, and that this service will call, to what it may call. */
public final class Addresses {
    private static final int LONGEST = 500;

    private Addresses() {}

    /** An http or https address with a host, and with no user or fragment. */
    public static URI require(@Nullable String given) {
        String text = Input.requiredLine(mark("address"), given, LONGEST);
        try {
            URI address = new URI(text);
            if (text.matches("https?://.*")
                    && address.getHost() != null
                    && address.getPort() <= 0xFFFF
                    && address.getRawUserInfo() == null
                    && address.getRawFragment() == null) {
                return address;
            }
        } catch (URISyntaxException malformed) {
            throw malformed();
        }
        throw malformed();
    }

    /** A private or loopback host is allowed, since a community's own bot often runs beside its site. Clouds hand out their keys on the others. */
    public static boolean isForbidden(InetAddress host) {
        return host.isLinkLocalAddress()
                || host.isAnyLocalAddress()
                || host.isMulticastAddress()
                || host.getHostAddress().startsWith("fd00:ec2:");
    }

    private static Refusal malformed() {
        return new Refusal(UNPROCESSABLE_CONTENT, "An address looks like https://example.org/path.");
    }
}
