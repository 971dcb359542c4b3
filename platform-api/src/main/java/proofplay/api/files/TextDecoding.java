package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;

/** Turns a file's bytes into text with {@code \n} line ends and composed accents. */
final class TextDecoding {
    private static final String LEGACY_WARNING = "The file is not valid Unicode, so it was read as Windows-1252."
            + " If letters look wrong, save it as UTF-8.";

    private TextDecoding() {}

    static Parsed<String> decode(byte[] bytes) {
        try {
            String text = encodingOf(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return new Parsed<>(tidy(text), List.of());
        } catch (CharacterCodingException notUnicode) {
            // An editor may have left a UTF-8 mark in front of legacy text.
            String text = new String(bytes, Charset.forName("windows-1252")).replaceFirst("^ï»¿", "");
            return new Parsed<>(tidy(text), List.of(LEGACY_WARNING));
        }
    }

    /** By its byte-order mark or, since both syntaxes open with an ASCII character, by where the zero bytes fall. */
    private static Charset encodingOf(byte[] bytes) {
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

    /** Drops byte-order marks and the end-of-file character that DOS tools append. */
    private static String tidy(String text) {
        String bare = text.replaceFirst("^\uFEFF++", "").replaceFirst("\\x1A$", "");
        return Normalizer.normalize(bare.replaceAll("\r\r?\n|\r", "\n"), Normalizer.Form.NFC);
    }
}
