package proofplay.service.accounts;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.LevelIds;
import proofplay.rules.Fingerprint;

/** Makes what must not be guessed. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 256 bits, for programs to carry. */
    static String opaque() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(32));
    }

    static byte[] bytes(int count) {
        byte[] secret = new byte[count];
        RANDOM.nextBytes(secret);
        return secret;
    }

    /** Groups of four characters, for people to type. Two groups hold 38 bits. */
    static String typeable(int pairsOfGroups) {
        return Stream.generate(() -> LevelIds.next(RANDOM))
                .limit(pairsOfGroups)
                .map(eight -> eight.substring(0, 4) + "-" + eight.substring(4))
                .collect(Collectors.joining("-"));
    }

    /** Whether {@link #typeable} could have made exactly this text. */
    static boolean isTypeable(String text, int pairsOfGroups) {
        return text.matches("[a-z0-9]{4}(-[a-z0-9]{4}){" + (2 * pairsOfGroups - 1) + "}")
                && IntStream.range(0, pairsOfGroups)
                        .allMatch(pair -> LevelIds.parse(text.substring(10 * pair, 10 * pair + 9))
                                .isPresent());
    }

    /** What is stored for a typed code, whatever its case, spaces and dashes. */
    static String hashOfTyped(@Nullable String code) {
        return Fingerprint.sha256(
                Objects.toString(code, "").replaceAll("[\\h\\v\\p{Pd}]", "").toLowerCase(Locale.ROOT));
    }
}
