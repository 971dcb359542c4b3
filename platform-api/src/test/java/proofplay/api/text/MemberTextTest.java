package proofplay.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\u200B",
                "\u00A0",
                "\u3164",
                "\u2800",
                "\u200D\uFE0F",
                "\u00AD \u034F",
                "\u115F\u1160",
                "\u0301",
                "\uDB40\uDC20",
                "\u202E",
                "\u3000\n\u200E"
            })
    void whatCannotBeSeenIsEmpty(String typed) {
        assertThat(MemberText.tidy(typed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "👩‍👩‍👧",
                "❤️",
                "🏴󠁧󠁢󠁳󠁣󠁴󠁿",
                "می\u200Cخواهم",
                "ശ്രീ അവന്\u200D",
                "שלום!\u200F",
                "⠓⠊\u2800⠓⠊",
                "Tiếng Việt",
                "a\n\tb"
            })
    void joinedEmojiAndScriptsThatNeedJoinersStayAsTheyAre(String typed) {
        assertThat(MemberText.tidy(typed)).isEqualTo(typed);
        assertThat(MemberText.fault(typed, 20)).isEmpty();
    }

    @Test
    void overridesAndSpaceAroundATextAreDropped() {
        assertThat(MemberText.tidy("\u00A0\u3164Up \u202Edo\u2067wn\u200B\r\n")).isEqualTo("Up down");
        assertThat(MemberText.tidyLine("e\u0301\r\nx\u2028y")).isEqualTo("é x y");
    }

    @Test
    void aFaultNamesItsCause() {
        assertThat(MemberText.fault("😀\0", 9)).contains("holds a NUL character, U+0000, at position 2");
        assertThat(MemberText.fault("a\uD800", 9).orElseThrow()).contains("U+D800");
        assertThat(MemberText.fault("😀😀😀", 2)).contains("has 3 characters, and the limit is 2");
        assertThat(MemberText.fault("a" + "\u0336".repeat(11), 99).orElseThrow())
                .contains("accents");
    }
}
