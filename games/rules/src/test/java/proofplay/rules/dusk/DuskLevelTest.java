package proofplay.rules.dusk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Fingerprint;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

class DuskLevelTest {
    private static Courses sample() {
        return Courses.flat()
                .platform(500, 300, 100, "light")
                .hazard(700, 380, "shadow")
                .pickup(550, 280, "star");
    }

    @Test
    void aLevelReadsBackFromItsOwnContent() {
        for (DuskLevel level : List.of(
                sample().level(),
                sample().with("tier", "Rising").with("begins", "NIGHT").level(),
                Dusk.endless(7, Tier.EXPERT))) {
            DuskLevel again = Courses.read(level.content());
            assertThat(again.content()).isEqualTo(level.content());
            assertThat(again.course().platforms()).isEqualTo(level.course().platforms());
        }
    }

    @Test
    void theFingerprintIgnoresOrderHeightAndCutsButNothingThatPlays() {
        String original = Fingerprint.of(sample().level());
        Courses disguised = new Courses()
                .platform(500, 280, 100, "light")
                .platform(900, 380, 9000)
                .platform(0, 380, 1000)
                .hazard(700, 360, "shadow")
                .pickup(550, 260, "star");
        assertThat(Fingerprint.of(disguised.level()))
                .isEqualTo(original)
                .isEqualTo("48b3c3b13f59a4598367e903cb0d77d46af22da46c149f1aa4508b98bcf0f463");
        assertThat(List.of(
                                sample(),
                                sample().with("tier", "novice"),
                                sample().with("begins", "night"),
                                sample().with("finish", 2999),
                                sample().platform(600, 300, 10, "shadow"),
                                sample().hazard(900, 380, "plain"),
                                sample().pickup(900, 380, "spark"))
                        .stream()
                        .map(course -> Fingerprint.of(course.level())))
                .doesNotHaveDuplicates();
        assertThat(Fingerprint.of(Dusk.endless(1, Tier.NOVICE)))
                .isEqualTo(Fingerprint.of(Dusk.endless(1, Tier.EXPERT)))
                .isNotEqualTo(Fingerprint.of(Dusk.endless(2, Tier.NOVICE)));
    }

    @Test
    void mistakesAreNamedWithTheirPlace() {
        refused(new Courses().platform(10, 400, 100), "platforms", "nothing to start on");
        refused(new Courses().platform(0, 400, 100, "light"), "platforms", "holds by day");
        refused(sample().with("tier", "legnd"), "tier", "legend");
        refused(sample().platform(0, 481, 10), "platforms[2].at[1]", "0 to 480");
        refused(sample().pickup(3001, 10, "star"), "pickups[1].at[0]", "0 to 3000");
        refused(sample().with("finish", 200_001), "finish", "200000");
        refused(sample().with("seed", 4), "tier", "built from its seed");
        refused(sample().with("goal", 400), "goal", "Only an endless course");
        refused(
                sample().with("hazards", List.of(Map.of("at", List.of(1, 1), "widht", 3))),
                "hazards[0].widht",
                "width");
    }

    @Test
    void crowdsAndLongListsAreRefused() {
        Map<String, Object> thing = Map.of("at", List.of(100, 100));
        refused(sample().with("pickups", Collections.nCopies(9, thing)), "pickups", "More than 8");
        refused(sample().with("hazards", Collections.nCopies(17, thing)), "hazards", "More than 16");
        refused(sample().with("hazards", Collections.nCopies(4001, thing)), "hazards", "the limit is 4000");

        Value file = Value.root(Map.of("inputs", Collections.nCopies(DuskSolution.MAX_INPUTS + 1, 1)));
        Dusk.GAME.readSolution(file);
        assertThatThrownBy(file::stopOnFlaws).hasMessageContaining("the limit is 200000");
    }

    private static void refused(Courses course, String path, String words) {
        assertThatThrownBy(course::level)
                .isInstanceOfSatisfying(
                        InvalidTreeException.class,
                        refusal -> assertThat(refusal.flaws())
                                .anyMatch(flaw -> flaw.path().equals(path)
                                        && flaw.message().contains(words)));
    }
}
