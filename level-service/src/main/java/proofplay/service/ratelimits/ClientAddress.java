package proofplay.service.ratelimits;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import proofplay.api.Forwarding;

/** Where the present request comes from: the address that web-ui vouches for with its secret, or else the connection's. */
@Component
public class ClientAddress {
    private final HttpServletRequest request;
    private final byte[] secret;

    ClientAddress(HttpServletRequest request, @Value("${proofplay.site.secret}") String secret) {
        this.request = request;
        this.secret = secret.getBytes(UTF_8);
    }

    public String get() {
        String vouched = request.getHeader(Forwarding.CLIENT);
        byte[] shown =
                Objects.toString(request.getHeader(Forwarding.SECRET), "").getBytes(UTF_8);
        String address = vouched != null && secret.length > 0 && MessageDigest.isEqual(secret, shown)
                ? vouched
                : request.getRemoteAddr();
        return address.contains(":") ? network(address) : address;
    }

    /** One IPv6 subscriber has a whole /64. */
    private static String network(String address) {
        try {
            byte[] bytes = InetAddress.getByName("[" + address.replaceAll("[\\[\\]]", "") + "]")
                    .getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
        } catch (UnknownHostException malformed) {
            return "unknown";
        }
    }
}
