package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text with {@code \n} line ends and composed accents. */
final class TextDecoding {
    static final char UNREADABLE = '\uFFFD';

    private TextDecoding() {}

    /** A file's text. Where its encoding is unclear, {@link #UNREADABLE} stands for each byte that is not UTF-8, and {@code doubt} says why. */
    record Decoded(
            String text, List<String> warnings, @Nullable Doubt doubt) {}

    record Doubt(int line, String message) {}

    static Decoded decode(byte[] bytes) {
        Charset unicode = unicodeForm(bytes);
        Optional<String> clean = strictly(unicode, bytes);
        if (clean.isPresent()) {
            return new Decoded(tidy(clean.get()), List.of(), null);
        }
        String damaged = tidy(new String(bytes, unicode));
        int line = lineOf(damaged, damaged.indexOf(UNREADABLE));
        if (!unicode.equals(UTF_8) || isMostlyUtf8(bytes)) {
            return new Decoded(
                    damaged,
                    List.of("Line " + line + " has a byte that is not " + unicode + ". The rest was read as " + unicode
                            + "."),
                    null);
        }
        List<LegacyEncodings.Reading> readings = LegacyEncodings.readings(withoutMark(bytes));
        if (readings.size() == 1 && readings.getFirst().likely()) {
            return new Decoded(
                    tidy(readings.getFirst().text()),
                    List.of("The file is not valid Unicode, so it was read as "
                            + readings.getFirst().encoding() + ". If letters look wrong, save it as UTF-8."),
                    null);
        }
        String guesses =
                readings.stream().map(LegacyEncodings.Reading::encoding).collect(Collectors.joining(" or "));
        return new Decoded(
                damaged,
                List.of("Line " + line + " is not UTF-8, and its encoding is unclear."),
                new Doubt(
                        line,
                        "This line is not UTF-8, and its encoding is unclear"
                                + (guesses.isEmpty() ? "" : ": it may be " + guesses)
                                + ". Save the file as UTF-8, or name its encoding, with --encoding or on the site's Publish page."));
    }

    /** Whether the file itself says, by a mark or its zero bytes, that it is UTF-16 or UTF-32, or is marked and valid UTF-8. */
    static boolean declaresUnicode(byte[] bytes) {
        return !unicodeForm(bytes).equals(UTF_8)
                || (withoutMark(bytes).length < bytes.length
                        && strictly(UTF_8, bytes).isPresent());
    }

    /** Empty if the bytes are not valid in that encoding. */
    static Optional<String> strictly(Charset encoding, byte[] bytes) {
        try {
            return Optional.of(
                    encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** An editor may have left a UTF-8 mark in front of legacy text. */
    static byte[] withoutMark(byte[] bytes) {
        boolean marked = bytes.length >= 3 && Arrays.equals(bytes, 0, 3, "\uFEFF".getBytes(UTF_8), 0, 3);
        return marked ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
    }

    static int lineOf(String text, int index) {
        return 1
                + (int) text.chars()
                        .limit(Math.max(0, index))
                        .filter(c -> c == '\n')
                        .count();
    }

    /** Drops byte-order marks and the end-of-file character that DOS tools append. */
    static String tidy(String text) {
        String bare = text.replaceFirst("^\uFEFF++", "").replaceFirst("\\x1A$", "");
        return Normalizer.normalize(bare.replaceAll("\r\r?\n|\r", "\n"), Normalizer.Form.NFC);
    }

    /** Legacy text makes a valid sequence by chance now and then, but seldom a whole word of them, or more of them than bad bytes. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        int good = 0;
        int bad = 0;
        boolean wholeRun = false;
        for (String run : Pattern.compile("[\\x00-\\x7F]+")
                .splitAsStream(new String(withoutMark(bytes), UTF_8))
                .toList()) {
            int unreadable = (int) run.chars().filter(c -> c == UNREADABLE).count();
            good += run.length() - unreadable;
            bad += unreadable;
            wholeRun |= unreadable == 0 && !run.isEmpty();
        }
        return good >= (wholeRun ? bad : 4 * bad);
    }

    /** By its byte-order mark or, since both syntaxes open with an ASCII character, by where the zero bytes fall. */
    private static Charset unicodeForm(byte[] bytes) {
        int first = bytes.length < 2 ? -1 : bytes[0] & 0xFF;
        int second = bytes.length < 2 ? -1 : bytes[1] & 0xFF;
        boolean littleEndian = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
        if (bytes.length >= 4 && littleEndian && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (littleEndian) {
            return UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || first == 0 ? UTF_16BE : UTF_8;
    }
}
