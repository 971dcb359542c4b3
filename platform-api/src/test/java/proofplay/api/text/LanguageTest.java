package proofplay.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource({"GERMAN, SCREENS", "GERMAN, SERVICE", "RUSSIAN, SCREENS", "RUSSIAN, SERVICE"})
    void everyMessageOfTheTemplateIsTranslatedWithItsPlaceholders(Language language, Language.Domain domain) {
        Map<String, List<String>> messages = language.messages(domain);

        assertThat(Language.read(domain, "messages.pot").keySet())
                .hasSizeGreaterThan(100)
                .filteredOn(english -> !messages.containsKey(english))
                .isEmpty();
        messages.forEach((english, forms) -> assertThat(forms)
                .as(english)
                .allMatch(form -> placeholders(form).equals(placeholders(english))));
    }

    /** If this fails, run {@code proofplay translations}. */
    @ParameterizedTest
    @CsvSource({
        "games/view, SCREENS",
        "browser-player, SCREENS",
        "game-client, SCREENS",
        "web-ui, SCREENS",
        "level-service, SERVICE"
    })
    void theTemplateHasEveryMarkedLiteral(String module, Language.Domain domain) throws IOException {
        Pattern marked = Pattern.compile(
                "\\b(?:trn?\\(|mark\\(|new Refusal\\(\\s*[\\w.]+,)\\s*\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s*[,)]");
        Set<String> found = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("proofplay.root"), module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                marked.matcher(Files.readString(file))
                        .results()
                        .forEach(each -> found.add(each.group(1).translateEscapes()));
            }
        }
        Set<String> extracted = Language.read(domain, "messages.pot").keySet();

        assertThat(found)
                .isNotEmpty()
                .filteredOn(english -> !extracted.contains(english))
                .isEmpty();
    }

    @Test
    void russianHasThreePluralFormsAndGermanTwo() {
        assertThat(List.of(1, 3, 5, 11, 21, 112)).map(Language.RUSSIAN::plural).containsExactly(0, 1, 2, 2, 0, 2);
        assertThat(List.of(0, 1, 2)).map(Language.GERMAN::plural).containsExactly(1, 0, 1);
        assertThat(Language.RUSSIAN.messages(Language.Domain.SCREENS).get("{0} level"))
                .containsExactly("{0} уровень", "{0} уровня", "{0} уровней");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de-AT | GERMAN",
                "fr, ru;q=0.5, de;q=0.4 | RUSSIAN",
                "de;q=0, * | ENGLISH",
                "en-GB, de;q=0.9 | ENGLISH",
                "?? | ENGLISH",
                "'' | ENGLISH",
                " | ENGLISH"
            })
    void theBestOfTheAcceptedLanguagesIsTaken(String accepted, Language language) {
        assertThat(Language.preferred(accepted)).isEqualTo(language);
    }

    @Test
    void aServiceSentenceIsRecognisedWithThePhrasesInIt() {
        ServiceSentences german = ServiceSentences.in(Language.GERMAN);

        assertThat(german.translate("A collection holds at most 500 levels."))
                .isEqualTo("Eine Sammlung fasst höchstens 500 Level.");
        assertThat(german.translate("Your comment was hidden. Reason: Costs $5 {1}"))
                .isEqualTo("Moderation: Kommentar ausgeblendet. Grund: Costs $5 {1}");
        assertThat(german.translate("Nothing that level-service says")).isEqualTo("Nothing that level-service says");
    }

    private static List<String> placeholders(String text) {
        return English.PLACEHOLDER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
