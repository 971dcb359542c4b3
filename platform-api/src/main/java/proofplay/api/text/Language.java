package proofplay.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/** The languages of the client, the site and its emails. Each but English has a gettext file for each {@link Domain}. */
public enum Language {
    ENGLISH("en", "English"),
    GERMAN("de", "Deutsch"),
    RUSSIAN("ru", "Русский");

    private static final Pattern FIELD =
            Pattern.compile("^(msgid|msgstr)(?:\\[\\d])? ((?:\".*\"\\s*)++)", Pattern.MULTILINE);

    /** A folder of gettext files under {@code translations}. */
    public enum Domain implements Word {
        /** The words of the games, the client and the site. */
        SCREENS,
        /** level-service's refusals, notifications and emails. */
        SERVICE
    }

    private final String code;
    private final String ownName;

    Language(String code, String ownName) {
        this.code = code;
        this.ownName = ownName;
    }

    public static Optional<Language> find(String code) {
        return Stream.of(values())
                .filter(each -> each.code.equalsIgnoreCase(code))
                .findFirst();
    }

    /** The best for an {@code Accept-Language} header; English if that is absent, malformed, or names none of them. */
    public static Language preferred(@Nullable String accepted) {
        return among(accepted).orElse(ENGLISH);
    }

    /** The same, but empty in place of English. */
    public static Optional<Language> among(@Nullable String accepted) {
        try {
            return Locale.LanguageRange.parse(Objects.toString(accepted, "*")).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> find(range.getRange().replaceFirst("-.*", "")).stream())
                    .findFirst();
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    public String code() {
        return code;
    }

    public String ownName() {
        return ownName;
    }

    /** Reads the forms of each translated message, by its English singular. */
    public Map<String, List<String>> messages(Domain domain) {
        Map<String, List<String>> messages = this == ENGLISH ? new HashMap<>() : read(domain, code + ".po");
        messages.values().removeIf(forms -> forms.contains(""));
        return messages;
    }

    /** Which form a number takes: the same rule as the files' Plural-Forms header. */
    public int plural(long count) {
        return switch (this) {
            case ENGLISH, GERMAN -> count == 1 ? 0 : 1;
            case RUSSIAN ->
                count % 100 / 10 == 1 ? 2 : count % 10 == 1 ? 0 : count % 10 >= 2 && count % 10 <= 4 ? 1 : 2;
        };
    }

    /** The messages of a gettext file, without its header and whatever is marked fuzzy. */
    static Map<String, List<String>> read(Domain domain, String name) {
        Map<String, List<String>> messages = new HashMap<>();
        String path = "/translations/" + domain.word() + "/" + name;
        try (InputStream file = Objects.requireNonNull(Language.class.getResourceAsStream(path), path)) {
            for (String entry : new String(file.readAllBytes(), UTF_8).split("\\R\\s*\\R", -1)) {
                List<String> texts = new ArrayList<>();
                Matcher field = FIELD.matcher(entry);
                while (field.find()) {
                    StringBuilder text = new StringBuilder();
                    field.group(2)
                            .lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .forEach(line -> text.append(line, 1, line.length() - 1));
                    texts.add(text.toString().translateEscapes());
                }
                if (texts.size() > 1 && !texts.getFirst().isEmpty() && !entry.contains("#, fuzzy")) {
                    messages.put(texts.removeFirst(), texts);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return messages;
    }
}
