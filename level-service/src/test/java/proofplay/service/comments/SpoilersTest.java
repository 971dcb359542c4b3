package proofplay.service.comments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoilersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "open || secret || open",
                "open||secret||open",
                "open ||secret || open",
                "open |||secret||| open",
                "open ｜｜secret｜｜ open",
                "open ||secret\n\nsecret|| open",
                "open\n||\nsecret\n\nsecret\n||\nopen",
                "open ||\n- secret\n- secret\n\n|| open",
                "1. open ||secret\n2. secret|| open\n3. open",
                "open ||\n> secret\n> > secret|| open",
                "> open ||secret\n\nsecret|| open",
                "open ||\n```\nsecret\n```\n|| open",
                "open ||\n```\nsecret\n```||",
                "open ||`secret`|| open",
                "*open ||secret* secret|| open",
                "[open ||secret](https://example.org) secret|| open",
                "open ||secret||||secret|| open",
                "open || open, ||secret|| open",
                "open ||secret|| open || open",
                "open ||secret",
                "open || secret\\||",
                "open || <b secret||>",
                "open ||secret|| secret ||secret"
            })
    void aSpoilerIsCoveredHoweverItIsTyped(String typed) {
        String html = Markdown.render(typed);
        String uncovered = html.replaceAll(
                "(?s)<div class=\"spoiler\".*?</div>|<em class=\"spoiler\"[^>]*>(<em>.*?</em>|.)*?</em>", "");

        assertThat(count("secret", html)).isEqualTo(count("secret", typed));
        assertThat(List.of(uncovered.replace("noopener", ""), Markdown.excerpt(typed)))
                .allSatisfy(shown -> assertThat(List.of(count("secret", shown), count("open", shown)))
                        .as(shown)
                        .containsExactly(0, count("open", typed)));
    }

    @Test
    void whatIsNestedTooDeepToRenderKeepsItsSpoilersCovered() {
        assertThat(Markdown.excerpt(">".repeat(30) + " ||secret||")).doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a || b", "`a || b || c`", "\\|\\|a\\|\\|", "a | b | c", "||||"})
    void barsThatMarkNothingStayText(String typed) {
        assertThat(Markdown.render(typed)).doesNotContain("spoiler").contains("|");
    }

    @Test
    void aListThatASpoilerSplitsKeepsItsNumbers() {
        assertThat(Markdown.render("1. a\n2. ||b\n3. c||\n4. d"))
                .containsSubsequence("<ol>", "spoiler", "<ol start=\"2\">", "</div>", "<ol start=\"4\">");
    }

    @Test
    void noMixOfMarksAndMarkdownLosesAWord() {
        Random random = new Random(27);
        List<String> parts = List.of(
                "||",
                "||",
                "|",
                " ",
                "\n",
                "\n\n",
                "\n- ",
                "\n1. ",
                "\n> ",
                "*",
                "**",
                "`",
                "[",
                "](https://example.org)",
                "word",
                "word");
        for (int i = 0; i < 2000; i++) {
            String typed = random.ints(14, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());

            assertThat(count("word", Markdown.render(typed))).as(typed).isEqualTo(count("word", typed));
        }
    }

    private static int count(String word, String text) {
        return text.split(word, -1).length - 1;
    }
}
