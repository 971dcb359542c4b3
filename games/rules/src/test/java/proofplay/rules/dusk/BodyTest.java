package proofplay.rules.dusk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Verdict;

/** The courses run at 3 pixels a tick, with day for ticks 0 to 269, night for 300 to 569, and day again from 600. */
class BodyTest {
    @Test
    void aJumpOfFourteenUnderGravityOfSixTenthsRises156PixelsAndLasts46Ticks() {
        Run run = Courses.flat().after(1, 0);
        assertThat(run.body().fall()).isEqualTo(-140 + 6);
        int highest = run.body().y();
        while (!run.body().grounded()) {
            run.step(false);
            highest = Math.min(highest, run.body().y());
        }
        assertThat(4000 - highest).isEqualTo(1564);
        assertThat(run.tick()).isEqualTo(46);
    }

    @Test
    void aFallIsNoFasterThanEighteenPixelsATick() {
        Courses cliff = new Courses().platform(0, 0, 1);
        assertThat(cliff.after(3 + 29).body().fall()).isEqualTo(174);
        assertThat(cliff.after(3 + 30).body().fall()).isEqualTo(180);
        assertThat(cliff.after(3 + 40).body().fall()).isEqualTo(180);
    }

    @Test
    void aJumpStillWorksForSixTicksAfterLeavingAnEdge() {
        Courses cliff = new Courses().platform(0, 200, 290);
        assertThat(cliff.after(99).body().grounded()).isTrue();
        assertThat(cliff.after(100).body().grounded()).isFalse();
        for (int press = 100; press < 110; press++) {
            assertThat(cliff.after(press + 1, press).body().jumped())
                    .as("tick %d", press)
                    .isEqualTo(press < 106);
        }
    }

    @Test
    void aPressUpToSixTicksBeforeLandingJumpsOnLanding() {
        for (int early = 0; early < 10; early++) {
            assertThat(Courses.flat().after(47, 0, 46 - early).body().jumped())
                    .as("%d ticks early", early)
                    .isEqualTo(early <= 6);
        }
    }

    @Test
    void thereIsNoSecondJumpInTheAir() {
        assertThat(Courses.flat().after(30, 0, 1, 2, 20).stateHash())
                .isEqualTo(Courses.flat().after(30, 0).stateHash());
    }

    @Test
    void platformsArePassedFromBelowAndCaughtFromAbove() {
        assertThat(Courses.flat().platform(1, 250, 900).after(60, 0).body().y()).isEqualTo(2500);
        assertThat(Courses.flat().platform(1, 236, 900).after(60, 0).body().y()).isEqualTo(2360);
        assertThat(Courses.flat().platform(1, 235, 900).after(60, 0).body().y()).isEqualTo(4000);
    }

    @Test
    void shadowHoldsUntilNightAndLightFromTheTransitionUntilDay() {
        Courses shadow = new Courses().platform(0, 400, 3000, "shadow");
        assertThat(shadow.after(299).body().grounded()).isTrue();
        assertThat(shadow.after(300).body().grounded()).isFalse();

        Courses light = new Courses().platform(0, 400, 800).platform(800, 400, 2200, "light");
        assertThat(light.after(599).body().grounded()).isTrue();
        assertThat(light.after(600).body().grounded()).isFalse();
        assertThat(new Courses()
                        .platform(0, 400, 700)
                        .platform(700, 400, 2300, "light")
                        .after(299)
                        .fate())
                .isEqualTo(Body.Fate.FELL);
    }

    @Test
    void aHazardHurtsOnlyWhileItsKindIsSolid() {
        assertThat(Courses.flat().hazard(300, 380, "plain").after(999).fate()).isEqualTo(Body.Fate.HIT);
        assertThat(Courses.flat().hazard(300, 380, "shadow").after(999).fate()).isEqualTo(Body.Fate.HIT);
        assertThat(Courses.flat().hazard(300, 380, "light").verify()).isInstanceOf(Verdict.Solved.class);
        assertThat(Courses.flat().hazard(300, 380, "plain").verify(80)).isInstanceOf(Verdict.Solved.class);
        assertThat(Courses.flat().hazard(300, 348, "plain").verify()).isInstanceOf(Verdict.Solved.class);
        assertThat(Courses.flat().hazard(300, 349, "plain").verify()).isInstanceOf(Verdict.Unsolved.class);
    }

    @Test
    void theScoreIsAPointForTenPixelsAndEachPickupOnce() {
        Courses course = Courses.flat().pickup(370, 230, "star");
        for (int x = 600; x < 780; x += 6) {
            course.pickup(x, 384, "spark");
        }
        assertThat(course.verify()).isEqualTo(new Verdict.Solved(Map.of("score", 600L, "jumps", 0L)));
        assertThat(course.verify(100, 110)).isEqualTo(new Verdict.Solved(Map.of("score", 650L, "jumps", 1L)));
    }
}
