package proofplay.api.text;

import com.ibm.icu.text.SpoofChecker;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one place that decides what a name may be. Its rules are for new names: an account that exists keeps its own. */
public final class Usernames {
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9_-]{3,32}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[_-]+|(?<=[a-z])(?=[A-Z])");
    private static final SpoofChecker LOOK_ALIKES = new SpoofChecker.Builder().build();

    /** No part of a name may read as one of these. */
    private static final List<String> RESERVED_PARTS = List.of("proofplay", "moderator", "administrator");

    /** No word of a name may: "badminton" and "Stafford" are fine. */
    private static final List<String> RESERVED_WORDS = List.of("admin", "admins", "staff");

    /** A whole name may not. */
    private static final List<String> RESERVED_NAMES =
            List.of("mod", "mods", "moderation", "official", "support", "system", "deleted");

    private Usernames() {}

    /** Whether an account could have this name, now or in an earlier release. */
    public static boolean isWellFormed(String name) {
        return FORM.matcher(name).matches();
    }

    /** The word that would make a name pass for the site's or its staff's, if it has one. */
    public static Optional<String> reservedWordIn(String name) {
        String whole = loosely(name);
        List<String> words = Stream.concat(Stream.of(name), BETWEEN_WORDS.splitAsStream(name))
                .flatMap(word -> Stream.of(word, word.replaceAll("^\\d+|\\d+$", "")))
                .map(Usernames::loosely)
                .toList();
        return Stream.of(
                        RESERVED_PARTS.stream().filter(part -> whole.contains(loosely(part))),
                        RESERVED_WORDS.stream().filter(word -> words.contains(loosely(word))),
                        RESERVED_NAMES.stream().filter(other -> whole.equals(loosely(other))))
                .flatMap(found -> found)
                .findFirst();
    }

    /**
     * The same text for names that can be mistaken for each other: Unicode's skeleton, in any letter case. A capital I looks like a small l, so a
     * small i counts as one too. Databases hold these, so the value for a given name must never change.
     */
    public static String skeleton(String name) {
        return LOOK_ALIKES
                .getSkeleton(name.toLowerCase(Locale.ROOT))
                .toLowerCase(Locale.ROOT)
                .replace('i', 'l')
                .replace("vv", "w")
                .replace('_', '-');
    }

    /** Also sees through separators, and digits that stand for letters. */
    private static String loosely(String name) {
        return skeleton(name.replaceAll("[_-]", ""))
                .replace('3', 'e')
                .replace('4', 'a')
                .replace('5', 's')
                .replace('7', 't');
    }
}
