package proofplay.testing;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Gives the codes that a phone would, by RFC 6238 and without the server's library. */
public record AuthenticatorApp(String base32) {
    /** The server takes each half minute's code once, so a test that needs two asks for 0 and then for 1. */
    public String code(int halfMinutesAhead) {
        BigInteger key = BigInteger.ONE;
        for (char letter : base32.replace(" ", "").toCharArray()) {
            key = key.shiftLeft(5).add(BigInteger.valueOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter)));
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(key.toByteArray(), 1, 20, "HmacSHA1"));
            byte[] hash = mac.doFinal(ByteBuffer.allocate(8)
                    .putLong(Instant.now().getEpochSecond() / 30 + halfMinutesAhead)
                    .array());
            return "%06d".formatted((ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE) % 1_000_000);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
