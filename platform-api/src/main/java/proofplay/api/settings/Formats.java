package proofplay.api.settings;

import java.io.File;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms that settings' values take. */
final class Formats {
    private static final Pattern ORIGIN =
            Pattern.compile("(?i)https?://(?:[\\p{L}\\p{N}_.-]+|\\[[\\p{XDigit}:.]+])(?::([1-9]\\d{0,4}))?/*");
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String IPV4 = OCTET + "(?:\\." + OCTET + "){3}";
    private static final Pattern IPV6_RANGE = Pattern.compile("([\\p{XDigit}]*:[\\p{XDigit}:.]+)/(\\d{1,3})");

    private Formats() {}

    /** A scheme, a host and perhaps a port. */
    static boolean isOrigin(String value) {
        Matcher origin = ORIGIN.matcher(value.strip());
        return origin.matches() && (origin.group(1) == null || Integer.parseInt(origin.group(1)) <= 0xFFFF);
    }

    /** An origin and perhaps a path, which a proxy between the services may need. */
    static boolean isServiceAddress(String value) {
        return isOrigin(value.replaceFirst("(//[^/]+)/[\\w./-]*$", "$1"));
    }

    /** Tomcat takes a list without a slash for a regular expression, which works for one IPv4 address and no more. */
    static boolean isProxyList(String value) {
        return value.matches("|none|" + IPV4)
                || Stream.of(value.split(",", -1)).map(String::strip).allMatch(Formats::isRange);
    }

    static boolean isSender(String value) {
        return value.strip().matches("[^@\\s<>]+@[^@\\s<>]+|[^<>]*<[^@\\s<>]+@[^@\\s<>]+>");
    }

    /** It travels in an HTTP header. */
    static Predicate<String> secretOf(int shortest) {
        return value -> value.length() >= shortest && value.matches("[!-~]([ -~]*[!-~])?");
    }

    static Predicate<String> numberIn(long least, long most) {
        return value -> value.strip().matches("\\d{1,18}")
                && Long.parseLong(value.strip()) >= least
                && Long.parseLong(value.strip()) <= most;
    }

    static boolean isSwitch(String value) {
        return value.strip().matches("(?i)|on|off");
    }

    static boolean isFolderOrEmpty(String value) {
        return value.isEmpty() || (new File(value).isDirectory() && new File(value).canRead());
    }

    private static boolean isRange(String range) {
        Matcher ipv6 = IPV6_RANGE.matcher(range);
        if (!ipv6.matches()) {
            return range.matches(IPV4 + "/(3[0-2]|[12]?\\d)");
        }
        try {
            // In brackets it is only parsed, and never looked up.
            int bits = InetAddress.getByName("[" + ipv6.group(1) + "]").getAddress().length * Byte.SIZE;
            return Integer.parseInt(ipv6.group(2)) <= bits;
        } catch (UnknownHostException malformed) {
            return false;
        }
    }
}
