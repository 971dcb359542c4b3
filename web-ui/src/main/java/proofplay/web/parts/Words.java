package proofplay.web.parts;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import proofplay.api.text.MemberText;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Word;
import proofplay.rules.Game;

/** How numbers, times and choices read. */
public final class Words {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    private Words() {}

    public static String count(long count, String thing) {
        return String.format(Locale.ENGLISH, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }

    public static String percent(long part, long whole) {
        return whole == 0 ? "–" : Math.round(100.0 * part / whole) + "%";
    }

    public static String day(Instant when) {
        return DAY.format(when);
    }

    public static String ago(Instant when) {
        Duration since = Duration.between(when, Instant.now());
        if (since.toDays() >= 14) {
            return day(when);
        }
        if (since.toMinutes() < 1) {
            return "just now";
        }
        return (since.toDays() > 0
                        ? count(since.toDays(), "day")
                        : since.toHours() > 0 ? count(since.toHours(), "hour") : count(since.toMinutes(), "minute"))
                + " ago";
    }

    /** {@code needs-players} reads "Needs players". */
    public static String of(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1).replace('-', ' ');
    }

    public static String of(Word choice) {
        return of(choice.word());
    }

    public static String stars(RatingSummary rating) {
        return rating.average() == null
                ? "Not rated yet"
                : String.format(Locale.ROOT, "★ %.1f (%d)", rating.average(), rating.count());
    }

    public static String metrics(Game game, Map<String, Long> values) {
        return game.metrics().stream()
                .filter(metric -> values.containsKey(metric.id()))
                .map(metric -> metric.name() + " " + metric.show(values.getOrDefault(metric.id(), 0L)))
                .collect(Collectors.joining(" · "));
    }

    /** Older titles can be invisible, or turn the words after them backwards. */
    public static String title(String stored) {
        return MemberText.isBlank(stored) ? "Untitled" : MemberText.withoutOverrides(stored);
    }

    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }
}
