package proofplay.api.files;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the encodings in which bytes spell some language. A level has a dozen letters outside ASCII, too few for a detector that counts frequencies, so
 * each reading is held to CLDR's alphabets and to a few rules of spelling.
 */
final class LegacyEncodings {
    private static final int LONGEST_SAMPLE = 20_000;
    private static final Pattern WORD = Pattern.compile("\\p{L}*[\\p{L}&&\\P{ASCII}]\\p{L}*");
    /** A capital within a word, a sign within a word or beside another, or an œ before what never follows one. */
    private static final Pattern MISPLACED = Pattern.compile(String.join(
            "|",
            "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]",
            "[\\p{Ll}&&\\P{ASCII}]\\p{Lu}",
            "\\p{L}[„“”…‘«»€£°©®™•§½№]\\p{L}",
            "\\p{L}[¡¿]",
            "[€£°©®™•×·¡¿§½№]{2}",
            "œ(?![ui])"));

    private static final Pattern EAST_ASIAN_PAIR = Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\u3041-\\u30FF]{2}");

    /** A syllable, taken apart, with none of the rarer consonants and vowels. */
    private static final Pattern PLAIN_SYLLABLE = Pattern.compile(
            "[^\\u1101\\u1104\\u1108\\u110A\\u110D\\u110F][\\u1161\\u1162\\u1165-\\u1167\\u1169\\u116A\\u116E\\u1173-\\u1175][\\u11A8\\u11AB\\u11AF\\u11B7\\u11B8\\u11BC]?");

    private static final UnicodeSet SIGNS = new UnicodeSet("[\\u0000-\\u007F\\u00A0‘’“”„–—…«»€£°©®™•×·¡¿§½№]").freeze();
    private static final UnicodeSet WIDE_SIGNS = new UnicodeSet(
                    "[\\u3000-\\u3015\\u301C\\u30FB\\u30FC\\uFF01-\\uFF5E\\u2015★☆♪♥○●→←]")
            .addAll(SIGNS)
            .freeze();

    private static final List<String> WESTERN_LANGUAGES =
            List.of("fr", "de", "es", "pt", "it", "nl", "sv", "da", "fi", "ca");

    /** English borrows words from several of these at once. */
    private static final Candidate WESTERN = latin(
            "Windows-1252",
            text -> SIGNS.containsAll(WORD.matcher(text).replaceAll(""))
                    && words(text).allMatch(word -> isIn(word, WESTERN_LANGUAGES)));

    /** The last resort: names can mix them within a word. */
    private static final Candidate MIXED_WESTERN = latin(
            "Windows-1252",
            text -> text.chars().distinct().allMatch(c -> isIn(Character.toString(c), WESTERN_LANGUAGES)));

    /** Their letters overlap with the Western ones, which count as meant wherever they fit. */
    private static final List<Candidate> OTHER_LATIN = List.of(
            latin("Windows-1250", text -> isIn(text, List.of("pl", "cs", "sk", "hu", "hr", "sl"))),
            latin("Windows-1254", text -> isIn(text, List.of("tr"))),
            latin("Windows-1257", text -> isIn(text, List.of("lt", "lv", "et"))),
            latin("Windows-1252", text -> isIn(text, List.of("is"))));

    private static final List<Candidate> OTHER_SCRIPTS = List.of(
            new Candidate("Windows-1251", "windows-1251", text -> cyrillic(text, "ru", "uk", "be", "bg", "sr")),
            new Candidate("KOI8-R", "KOI8-R", text -> cyrillic(text, "ru")),
            new Candidate("Windows-1253", "windows-1253", LegacyEncodings::greek),
            new Candidate("Windows-1255", "windows-1255", LegacyEncodings::hebrew),
            new Candidate(
                    "Windows-1256", "windows-1256", text -> isSpeltIn(text, "ar", "fa") ? Fit.POSSIBLE : Fit.NONE),
            new Candidate("GBK", "GBK", text -> han(text, "zh", true)),
            new Candidate("Big5", "Big5", text -> han(text, "zh_Hant", true)),
            new Candidate("Shift_JIS", "windows-31j", LegacyEncodings::shiftJis),
            // GBK has the same kana, so kana prove nothing here.
            new Candidate("EUC-JP", "EUC-JP", text -> japanese(text) == Fit.NONE ? Fit.NONE : Fit.POSSIBLE),
            new Candidate("EUC-KR", "EUC-KR", LegacyEncodings::korean));

    /** One for each language that is named here, made on first use. */
    private static final Map<String, UnicodeSet> ALPHABETS = new ConcurrentHashMap<>();

    private LegacyEncodings() {}

    /** What the bytes say in one encoding. One that is not {@code likely} is merely possible. */
    record Reading(String encoding, String text, boolean likely) {}

    private enum Fit {
        NONE,
        POSSIBLE,
        LIKELY
    }

    private record Candidate(String name, String charset, Function<String, Fit> judge) {
        Stream<Reading> read(byte[] bytes) {
            return TextDecoding.strictly(Charset.forName(charset), bytes).stream()
                    .flatMap(text -> {
                        Fit fit = judge.apply(sample(text));
                        return fit == Fit.NONE ? Stream.empty() : Stream.of(new Reading(name, text, fit == Fit.LIKELY));
                    });
        }
    }

    /** No two have the same text. The encoding is clear if there is just one, and it is likely. */
    static List<Reading> readings(byte[] bytes) {
        List<Reading> western = WESTERN.read(bytes).toList();
        Map<String, Reading> found = new LinkedHashMap<>();
        Stream.concat(
                        western.isEmpty() ? OTHER_LATIN.stream().flatMap(each -> each.read(bytes)) : western.stream(),
                        OTHER_SCRIPTS.stream().flatMap(each -> each.read(bytes)))
                .forEach(reading -> found.putIfAbsent(reading.text(), reading));
        return found.isEmpty() ? MIXED_WESTERN.read(bytes).toList() : List.copyOf(found.values());
    }

    /** The words that are not plain ASCII, and no more of them than it takes to judge. */
    private static String sample(String text) {
        StringBuilder sample = new StringBuilder();
        Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
                .takeWhile(word -> sample.length() < LONGEST_SAMPLE)
                .forEach(word ->
                        sample.append(word, 0, Math.min(word.length(), 200)).append(' '));
        return sample.toString();
    }

    private static Candidate latin(String name, Predicate<String> spelt) {
        return new Candidate(name, name, text -> {
            boolean mostlyAscii = words(text).noneMatch(word -> word.matches("\\P{ASCII}{2,}|.*\\P{ASCII}{4}.*"));
            return mostlyAscii && !MISPLACED.matcher(text).find() && spelt.test(text) ? Fit.LIKELY : Fit.NONE;
        });
    }

    /** Capitals in one Cyrillic encoding are small letters in the other, and two Chinese characters can read as four capitals. */
    private static Fit cyrillic(String text, String... languages) {
        if (!isSpeltIn(text, languages)) {
            return Fit.NONE;
        }
        return text.chars().filter(c -> c > 0x7F && Character.isLowerCase(c)).count() >= 3 ? Fit.LIKELY : Fit.POSSIBLE;
    }

    /** A word of four small letters or more has one accent, and a final sigma stands nowhere else. */
    private static Fit greek(String text) {
        boolean accented = words(text)
                .filter(word -> word.matches(".\\p{Ll}{3,}"))
                .allMatch(word -> word.replaceAll("[^άέήίόύώΆΈΉΊΌΎΏ]", "").length() == 1);
        return isSpeltIn(text, "el") && accented && words(text).noneMatch(word -> word.matches(".*(ς.|ΰ).*"))
                ? Fit.POSSIBLE
                : Fit.NONE;
    }

    /** Five letters have a form that only ends a word. */
    private static Fit hebrew(String text) {
        return isSpeltIn(text, "he")
                        && words(text).noneMatch(word -> word.matches(".*[\\u05DA\\u05DD\\u05DF\\u05E3\\u05E5].+"))
                ? Fit.POSSIBLE
                : Fit.NONE;
    }

    /** The characters are among the language's common ones: all of them, or if it is {@code lenient}, five in six. */
    private static Fit han(String text, String language, boolean lenient) {
        UnicodeSet common = alphabet(language, WIDE_SIGNS);
        long wide = text.chars().filter(c -> c > 0x7F).count();
        long rare = text.chars().filter(c -> !common.contains(c)).count();
        return EAST_ASIAN_PAIR.matcher(text).find() && rare <= (lenient ? wide / 6 : 0) ? Fit.LIKELY : Fit.NONE;
    }

    /** With no kana to show that it is Japanese, it has to be wholly common. */
    private static Fit japanese(String text) {
        return han(text, "ja", text.chars().anyMatch(c -> c >= 'ぁ' && c <= 'ヺ'));
    }

    /** Its rarer characters can read as Western quotes and dashes, so it stays a rival of that reading. */
    private static Fit shiftJis(String text) {
        if (japanese(text) == Fit.LIKELY) {
            return Fit.LIKELY;
        }
        Charset encoding = Charset.forName("windows-31j");
        boolean firstLevel = text.chars()
                .filter(c -> c > 0x7F)
                .allMatch(c -> (Character.toString(c).getBytes(encoding)[0] & 0xFF) <= 0x98);
        return firstLevel && EAST_ASIAN_PAIR.matcher(text).find() ? Fit.POSSIBLE : Fit.NONE;
    }

    /** Most common Chinese characters have a syllable's bytes too, but few of those syllables are plain ones. */
    private static Fit korean(String text) {
        if (!EAST_ASIAN_PAIR.matcher(text).find() || !alphabet("ko", WIDE_SIGNS).containsAll(text)) {
            return Fit.NONE;
        }
        List<String> syllables = text.chars()
                .filter(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL)
                .distinct()
                .mapToObj(c -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD))
                .toList();
        long plain =
                syllables.stream().filter(PLAIN_SYLLABLE.asMatchPredicate()).count();
        return plain >= 4 && 10 * plain >= 7L * syllables.size() ? Fit.LIKELY : Fit.POSSIBLE;
    }

    /** For scripts other than Latin, whose words have no ASCII letter and are not all one letter long. */
    private static boolean isSpeltIn(String text, String... languages) {
        return isIn(text, List.of(languages))
                && words(text).allMatch(word -> word.matches("\\P{ASCII}+"))
                && words(text).anyMatch(word -> word.length() > 1)
                && !MISPLACED.matcher(text).find();
    }

    /** Whether one of the languages has all its letters. */
    private static boolean isIn(String text, List<String> languages) {
        return languages.stream()
                .anyMatch(language -> ALPHABETS
                        .computeIfAbsent(
                                language, first -> alphabet(language, SIGNS).freeze())
                        .containsAll(text));
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    private static UnicodeSet alphabet(String language, UnicodeSet signs) {
        UnicodeSet letters =
                new UnicodeSet(LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.ADD_CASE_MAPPINGS));
        return letters.removeAllStrings().addAll(signs);
    }
}
