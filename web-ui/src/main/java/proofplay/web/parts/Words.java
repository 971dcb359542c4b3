package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.api.text.Language;
import proofplay.api.text.MemberText;
import proofplay.api.text.ServiceSentences;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Word;
import proofplay.web.edge.Languages;

/** How numbers, times and choices read, in the request's language. */
public final class Words {
    /** Owns the starter levels, the daily ones and the campaigns. */
    public static final String SYSTEM_ACCOUNT = "proofplay";

    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
    private static final Pattern ENGLISH_DATE =
            Pattern.compile("(\\d{1,2}) (" + String.join("|", MONTHS) + ")[a-z]* (\\d{4})");
    private static final Pattern DAILY_TITLE = Pattern.compile("Daily (\\w+), (.+)");

    private Words() {}

    public static String percent(long part, long whole) {
        return whole == 0 ? "–" : Math.round(100.0 * part / whole) + "%";
    }

    public static String day(Instant when) {
        // TRANSLATORS: a date, as a pattern of Java's DateTimeFormatter.
        return DateTimeFormatter.ofPattern(tr("d MMM uuuu"), locale()).format(when.atOffset(ZoneOffset.UTC));
    }

    public static String dayOfYear(LocalDate day) {
        // TRANSLATORS: a date without its year, as a pattern of Java's DateTimeFormatter.
        return DateTimeFormatter.ofPattern(tr("d MMM"), locale()).format(day);
    }

    public static String ago(Instant when) {
        Duration since = Duration.between(when, Instant.now());
        if (since.toDays() >= 14) {
            return day(when);
        }
        if (since.toMinutes() < 1) {
            return tr("just now");
        }
        return since.toDays() > 0
                ? trn("{0} day ago", "{0} days ago", since.toDays())
                : since.toHours() > 0
                        ? trn("{0} hour ago", "{0} hours ago", since.toHours())
                        : trn("{0} minute ago", "{0} minutes ago", since.toMinutes());
    }

    /** {@code needs-players} reads "Needs players", or its translation if that is marked somewhere. */
    public static String of(String word) {
        return tr(Word.capitalised(word));
    }

    public static String of(Word choice) {
        return of(choice.word());
    }

    /** The name of a page that admins write. */
    public static String ofPage(String name) {
        return switch (name) {
            case "rules" -> tr("Rules");
            case "terms" -> tr("Terms");
            case "privacy" -> tr("Privacy");
            default -> tr("About");
        };
    }

    /** A refusal, a notification or a verdict's reason, which level-service words in English. */
    public static String fromService(String english) {
        return ServiceSentences.in(Languages.current()).translate(english);
    }

    public static String stars(RatingSummary rating) {
        return rating.average() == null
                ? tr("Not rated yet")
                : String.format(locale(), "★ %.1f (%d)", rating.average(), rating.count());
    }

    public static String players(long count) {
        return trn("{0} player", "{0} players", count);
    }

    public static String levels(long count) {
        return trn("{0} level", "{0} levels", count);
    }

    public static String licence(Licence licence) {
        return licence == Licence.ALL_RIGHTS_RESERVED ? tr("All rights reserved") : licence.title();
    }

    /** Older titles can be invisible, or turn the words after them backwards. */
    public static String title(String stored) {
        return MemberText.isBlank(stored) ? tr("Untitled") : MemberText.withoutOverrides(stored);
    }

    public static String title(LevelSummary level) {
        return title(starterText(level, level.title()));
    }

    /** The starter levels' titles and lessons are translated. Members' words never are. */
    public static String starterText(LevelSummary level, String text) {
        if (!level.author().equals(SYSTEM_ACCOUNT) || Languages.current() == Language.ENGLISH) {
            return text;
        }
        Matcher daily = DAILY_TITLE.matcher(text);
        // TRANSLATORS: the title of a level of the day. {0} is a game, and {1} a date.
        return daily.matches() ? tr("Daily {0}, {1}", daily.group(1), withLocalDates(daily.group(2))) : tr(text);
    }

    /** Rewrites the dates in one of level-service's own sentences, which are in English. */
    public static String withLocalDates(String sentence) {
        return ENGLISH_DATE
                .matcher(sentence)
                .replaceAll(date -> Matcher.quoteReplacement(
                        day(LocalDate.of(Integer.parseInt(date.group(3)), MONTHS.indexOf(date.group(2)) + 1, 1)
                                .plusDays(Integer.parseInt(date.group(1)) - 1L)
                                .atStartOfDay()
                                .toInstant(ZoneOffset.UTC))));
    }

    /** The English words whose translation these are, in any case, so that a starter level is found by the title that it shows. */
    public static Optional<String> inEnglish(String translated) {
        return Languages.current().messages(Language.Domain.SCREENS).entrySet().stream()
                .filter(message -> message.getValue().getFirst().equalsIgnoreCase(translated.strip()))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }

    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    public static Locale locale() {
        return Locale.of(Languages.current().code());
    }
}
