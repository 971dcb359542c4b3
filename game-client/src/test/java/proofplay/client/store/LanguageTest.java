package proofplay.client.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import proofplay.view.Texts;

class LanguageTest {
    @AfterEach
    void backToEnglish() {
        Texts.use(Texts.Catalog.ENGLISH);
    }

    @ParameterizedTest
    @EnumSource(value = Language.class, names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
    void everyMessageOfTheTemplateIsTranslatedWithItsPlaceholders(Language language) {
        Map<String, List<String>> template = Language.read("proofplay.pot");
        Map<String, List<String>> messages = language.catalog().messages();
        assertThat(template).containsKeys("Settings", "{0} level");
        assertThat(template.keySet())
                .filteredOn(english -> !messages.containsKey(english))
                .isEmpty();
        messages.forEach((english, forms) -> assertThat(forms)
                .as(english)
                .allMatch(form -> placeholders(form).equals(placeholders(english))));
    }

    @Test
    void russianHasThreePluralFormsAndGermanTwo() {
        Texts.use(Language.of("ru").catalog());
        assertThat(List.of(1, 3, 5, 11, 21, 112))
                .map(count -> Texts.trn("{0} level", "{0} levels", count))
                .containsExactly("1 уровень", "3 уровня", "5 уровней", "11 уровней", "21 уровень", "112 уровней");
        Texts.use(Language.of("DE").catalog());
        assertThat(List.of(0, 1))
                .map(count -> Texts.trn("{0} gold medal", "{0} gold medals", count))
                .containsExactly("0 Goldmedaillen", "1 Goldmedaille");
    }

    private static List<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
