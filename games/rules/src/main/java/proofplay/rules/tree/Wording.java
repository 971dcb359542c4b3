package proofplay.rules.tree;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Phrases for error messages. */
final class Wording {
    private static final int LONGEST_QUOTE = 40;

    private Wording() {}

    /** Names what a file holds, without repeating a long text or a control character back. */
    static String describe(@Nullable Object raw) {
        if (raw == null) {
            return "nothing";
        }
        if (raw instanceof List<?> list) {
            return "a list of " + list.size();
        }
        return raw instanceof Map<?, ?> ? "a set of keys" : "\"" + shorten(raw.toString()) + "\"";
    }

    static String shorten(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length() && at < LONGEST_QUOTE) {
            int character = text.codePointAt(at);
            shown.appendCodePoint(isUnprintable(character) ? '?' : character);
            at += Character.charCount(character);
        }
        return at < text.length() ? shown + "…" : shown.toString();
    }

    /** Control characters, and halves of a surrogate pair standing alone. */
    static boolean isUnprintable(int character) {
        return Character.isISOControl(character) || (character >= 0xD800 && character <= 0xDFFF);
    }

    /** Points to the known word nearest to a mistyped one, and lists them all when none is close. */
    static String suggest(String typed, List<String> known) {
        String word = shorten(typed).toLowerCase(Locale.ROOT);
        String nearest = known.get(0);
        for (String candidate : known) {
            if (distance(word, candidate) < distance(word, nearest)) {
                nearest = candidate;
            }
        }
        boolean close = distance(word, nearest) <= Math.max(1, Math.max(word.length(), nearest.length()) / 3);
        return close
                ? "Did you mean \"" + nearest + "\"?"
                : "The nearest is \"" + nearest + "\"; the choices are " + String.join(", ", known) + ".";
    }

    /** The edit distance, with a swap of two neighbours counted as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
