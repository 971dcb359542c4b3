package proofplay.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * How words are folded and cut into index keys. Keys are runs of one to three characters, which find parts of words in any script, and words with one
 * character left out, which two spellings one typo apart have in common. Stored keys depend on all of this.
 */
public final class SearchText {
    private static final int GRAM = 3;
    private static final int SHORTEST_MISSPELT = 4;
    private static final int LONGEST_MISSPELT = 24;

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    /** Quotes, dashes and stops, except between digits, where "1-2" is not "12". */
    private static final String PUNCTUATION = "[\\p{Pd}\\p{Pi}\\p{Pf}\\p{Ps}\\p{Pe}\\p{Cf}\"'`ʼ.,:;!?¡¿·、。]";

    private static final Pattern LOOSE_PUNCTUATION =
            Pattern.compile("(?<!\\d)" + PUNCTUATION + "|" + PUNCTUATION + "(?!\\d)");
    private static final Pattern HYPHENS = Pattern.compile("(?<=\\p{L})\\p{Pd}+(?=\\p{L})");
    private static final Map<String, String> PLAIN_LETTERS =
            Map.of("ø", "o", "ł", "l", "đ", "d", "æ", "ae", "œ", "oe", "ς", "σ", "’", "'");

    private SearchText() {}

    /** The words of a text without case, accents or width, each once. */
    public static List<String> words(String text) {
        String folded = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return SPACES.splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** What a level is found by: its words, and each of them without its punctuation too, so that "zigzag" finds "Zig-Zag". */
    public static List<String> indexedWords(String text) {
        return words(text).stream()
                .flatMap(word -> Stream.of(word, bare(word)))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** What to look for, given the words that were typed. Punctuation counts only where there is nothing else. */
    public static List<String> soughtWords(List<String> typed) {
        List<String> sought = typed.stream()
                .flatMap(HYPHENS::splitAsStream)
                .map(SearchText::bare)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        return sought.isEmpty() ? typed : sought;
    }

    /** A folded word without its punctuation. */
    public static String bare(String word) {
        return LOOSE_PUNCTUATION.matcher(word).replaceAll("");
    }

    /** The number that stands for a word in the index. */
    public static long id(String word) {
        return UUID.nameUUIDFromBytes(word.getBytes(UTF_8)).getLeastSignificantBits();
    }

    /** The same for a whole tag. No word holds a space, so one sets these apart. */
    public static long tagId(String tag) {
        return id(" " + tag);
    }

    /** Every key by which a word is found. */
    public static int[] indexKeys(String word) {
        Stream<String> parts = IntStream.rangeClosed(1, GRAM).boxed().flatMap(length -> runs(word, length));
        Stream<String> typos = NOT_LETTERS.splitAsStream(word).flatMap(SearchText::misspellings);
        return keys(Stream.concat(parts, typos));
    }

    /** The keys that every text containing this word has. */
    public static int[] partKeys(String word) {
        return keys(runs(word, Math.min(GRAM, word.codePointCount(0, word.length()))));
    }

    /** None for a word that is short, very long, or has more than letters: a different number is no typo. */
    public static int[] typoKeys(String word) {
        return keys(misspellings(word));
    }

    private static Stream<String> misspellings(String word) {
        int[] letters = word.codePoints().toArray();
        if (letters.length < SHORTEST_MISSPELT
                || letters.length > LONGEST_MISSPELT
                || !word.codePoints().allMatch(Character::isLetter)) {
            return Stream.empty();
        }
        Stream<String> shortened = IntStream.range(0, letters.length)
                .mapToObj(gap -> new String(letters, 0, gap) + new String(letters, gap + 1, letters.length - gap - 1));
        // No run holds a space, so one sets these keys apart.
        return Stream.concat(Stream.of(word), shortened).map(key -> " " + key);
    }

    /** Numbers make a smaller index than texts. A lone letter or digit is in nearly every level, so it is no key. */
    private static int[] keys(Stream<String> texts) {
        return texts.filter(
                        text -> text.length() > 1 || text.charAt(0) > 'z' || !Character.isLetterOrDigit(text.charAt(0)))
                .mapToInt(text -> {
                    CRC32 checksum = new CRC32();
                    checksum.update(text.getBytes(UTF_8));
                    return (int) checksum.getValue();
                })
                .distinct()
                .toArray();
    }

    private static Stream<String> runs(String word, int length) {
        int[] points = word.codePoints().toArray();
        return IntStream.rangeClosed(0, points.length - length).mapToObj(start -> new String(points, start, length));
    }
}
