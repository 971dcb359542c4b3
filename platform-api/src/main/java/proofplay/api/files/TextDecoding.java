package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a file's bytes into text with {@code \n} line ends and composed accents. It never guesses an encoding. */
final class TextDecoding {
    /** The first bytes of each Unicode form, in hexadecimal, as section 5.2 of YAML 1.2 lists them. */
    private static final List<Map.Entry<String, Charset>> UNICODE_STARTS = List.of(
            Map.entry("0000feff|000000..", Charset.forName("UTF-32BE")),
            Map.entry("fffe0000|..000000", Charset.forName("UTF-32LE")),
            Map.entry("(feff|00..).*", UTF_16BE),
            Map.entry("(fffe|..00).*", UTF_16LE),
            Map.entry("efbbbf.*", UTF_8));

    private TextDecoding() {}

    /** The Unicode form that a file's first bytes declare. It outranks any named encoding. */
    static Optional<Charset> unicodeForm(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return UNICODE_STARTS.stream()
                .filter(form -> start.matches(form.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Refuses bytes that are not valid in the encoding, with their line and then {@code advice}. */
    static String decode(FileKind kind, byte[] bytes, Charset encoding, String advice) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return tidy(encoding.newDecoder().decode(input).toString());
        } catch (CharacterCodingException e) {
            if (new String(bytes, encoding).indexOf('\0') >= 0) {
                throw kind.notText();
            }
            String before = tidy(new String(bytes, 0, input.position(), encoding));
            throw kind.error("", lineOf(before, before.length()), "This line is not valid " + encoding + ". " + advice);
        }
    }

    /** Windows extends these standards, and saves its own forms under their names. Browsers read the names alike. */
    static Charset named(FileKind kind, String name) {
        try {
            Charset named = Charset.forName(name.strip().replace(' ', '_'));
            return Charset.forName(
                    switch (named.name()) {
                        case "ISO-8859-1" -> "windows-1252";
                        case "Shift_JIS" -> "windows-31j";
                        case "GB2312", "GBK" -> "GB18030";
                        case "EUC-KR" -> "x-windows-949";
                        default -> named.name();
                    });
        } catch (IllegalArgumentException unknown) {
            throw kind.error(
                    "", null, "No encoding has that name. Names look like Windows-1251, GBK, Shift_JIS and EUC-KR.");
        }
    }

    static int lineOf(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    /** Drops byte-order marks and the end-of-file character that DOS tools append. */
    static String tidy(String text) {
        String bare = text.replaceFirst("^\uFEFF++", "").replaceFirst("\\x1A$", "");
        return Normalizer.normalize(bare.replaceAll("\r\r?\n|\r", "\n"), Normalizer.Form.NFC);
    }
}
