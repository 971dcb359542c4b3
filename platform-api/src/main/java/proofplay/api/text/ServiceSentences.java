package proofplay.api.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Translates what level-service has said. Its answers and stored notifications are in English, so a sentence is recognised by the template that it
 * was made from, and so is each phrase that was filled into it. What matches no template stays as it is.
 */
public final class ServiceSentences {
    /** A sentence may hold a phrase that holds a word. */
    private static final int DEEPEST = 3;

    private static final Map<Language, ServiceSentences> ALL = new ConcurrentHashMap<>();

    private record Template(Pattern english, String translation) {}

    private final Map<String, List<String>> messages;
    private final List<Template> templates;

    private ServiceSentences(Language language) {
        messages = language.messages(Language.Domain.SERVICE);
        templates = messages.entrySet().stream()
                .filter(message -> English.PLACEHOLDER.matcher(message.getKey()).find())
                // The longest first, since "The {0} {1}." also matches what says more.
                .sorted(Comparator.comparing(message -> -message.getKey().length()))
                .map(message -> new Template(
                        pattern(message.getKey()), message.getValue().getFirst()))
                .toList();
    }

    public static ServiceSentences in(Language language) {
        return ALL.computeIfAbsent(language, ServiceSentences::new);
    }

    public String translate(String english) {
        return translate(english, DEEPEST);
    }

    private String translate(String english, int depth) {
        List<String> whole = messages.get(english);
        if (whole != null) {
            return whole.getFirst();
        }
        for (Template template : depth == 0 ? List.<Template>of() : templates) {
            Matcher parts = template.english().matcher(english);
            if (parts.matches()) {
                return English.mark(
                        template.translation(),
                        IntStream.rangeClosed(1, parts.groupCount())
                                .mapToObj(group -> translate(parts.group(group), depth - 1))
                                .toArray());
            }
        }
        return english;
    }

    /** A template's placeholders stand in rising order. */
    private static Pattern pattern(String template) {
        return Pattern.compile(
                Stream.of(English.PLACEHOLDER.split(template, -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("(.+?)")),
                Pattern.DOTALL);
    }
}
