package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.view.Texts;

/** The languages that the client speaks. Each but English is a gettext file, translations/CODE.po. */
public enum Language {
    ENGLISH("en", "English"),
    GERMAN("de", "Deutsch"),
    RUSSIAN("ru", "Русский");

    private static final Pattern FIELD =
            Pattern.compile("^(msgid|msgstr)(?:\\[\\d])? ((?:\".*\"\\s*)++)", Pattern.MULTILINE);

    private final String code;
    private final String ownName;

    Language(String code, String ownName) {
        this.code = code;
        this.ownName = ownName;
    }

    /** The language of a code, or the system's for an empty one; English if the client does not speak it. */
    public static Language of(String code) {
        String wanted = code.isEmpty() ? Locale.getDefault().getLanguage() : code;
        return Arrays.stream(values())
                .filter(each -> each.code.equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(ENGLISH);
    }

    public String code() {
        return code;
    }

    public String ownName() {
        return ownName;
    }

    public Texts.Catalog catalog() {
        if (this == ENGLISH) {
            return Texts.Catalog.ENGLISH;
        }
        Map<String, List<String>> messages = read(code + ".po");
        messages.entrySet().removeIf(message -> message.getValue().contains(""));
        return new Texts.Catalog(messages, plural());
    }

    /** The messages of a gettext file, without its header and whatever is marked fuzzy. */
    static Map<String, List<String>> read(String name) {
        Map<String, List<String>> messages = new HashMap<>();
        try (InputStream file =
                Objects.requireNonNull(Language.class.getResourceAsStream("/translations/" + name), name)) {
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

    /** The same rule as the file's Plural-Forms header. */
    private LongToIntFunction plural() {
        return switch (this) {
            case ENGLISH, GERMAN -> Texts.Catalog.ENGLISH.plural();
            case RUSSIAN ->
                count -> count % 100 / 10 == 1 ? 2 : count % 10 == 1 ? 0 : count % 10 >= 2 && count % 10 <= 4 ? 1 : 2;
        };
    }
}
