package proofplay.view.dusk;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskSolution;
import proofplay.rules.dusk.Tier;
import proofplay.view.Canvas;
import proofplay.view.Driver;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.input.Brand;
import proofplay.view.input.Controls;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;
import proofplay.view.input.PointerEvent;
import proofplay.view.sound.Sound;

class DuskPlayTest {
    /** A gap to jump between ticks 90 and 108, with a star above it, and a dark platform to land on. */
    private static final Level COURSE = Games.readLevel(Map.of(
            "format",
            1,
            "game",
            "dusk",
            "title",
            "Gap",
            "tier",
            "beginner",
            "finish",
            850,
            "platforms",
            List.of(
                    Map.of("at", List.of(0, 400), "width", 300),
                    Map.of("at", List.of(400, 400), "width", 600, "kind", "shadow")),
            "pickups",
            List.of(Map.of("at", List.of(360, 230), "kind", "star"))));

    private static final Solution WIN = new DuskSolution(List.of(98));

    private final DuskLook look = new DuskLook();
    private final Inputs inputs = new Inputs();
    private final List<Sound> heard = new ArrayList<>();
    private Driver driver;

    private Session session(Preferences preferences, Solution ghost) {
        return new Session(List.of(Controls.all(inputs)), (sound, volume, pan) -> heard.add(sound), preferences, ghost);
    }

    private Play start(Level level, Solution ghost) {
        Session session = session(Preferences.DEFAULT, ghost);
        driver = new Driver(inputs, look, session, look.play(level, session), false);
        inputs.listen(driver);
        return driver.play();
    }

    private void frames(int count) {
        for (int i = 0; i < count; i++) {
            driver.update(1 / 60f);
        }
    }

    private void tap(Key key) {
        inputs.keyboard().set(key, 1);
        inputs.keyboard().set(key, 0);
    }

    /** A canvas that notes every call, and fails on a number that is not finite. */
    private static Canvas recorder(List<String> calls, float width, float height) {
        return (Canvas) Proxy.newProxyInstance(
                Canvas.class.getClassLoader(), new Class<?>[] {Canvas.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("art")) {
                        return Art.NONE;
                    }
                    String call = method.getName() + Arrays.deepToString(arguments);
                    assertThat(call).doesNotContain("NaN", "Infinity");
                    calls.add(call);
                    return switch (method.getName()) {
                        case "height" -> height;
                        case "textWidth" -> 100f;
                        default -> width;
                    };
                });
    }

    private static List<String> drawn(Play play) {
        List<String> calls = new ArrayList<>();
        play.draw(recorder(calls, 1280, 720));
        return calls;
    }

    private static String words(Play play) {
        return drawn(play).stream()
                .filter(call -> call.startsWith("text["))
                .toList()
                .toString();
    }

    @Test
    void theFirstPressStartsTheRunAndTheWinIsOneThatTheRulesAccept() {
        Play play = start(COURSE, null);
        frames(300);
        assertThat(words(play)).contains("press Space to run");
        tap(Key.SPACE);
        frames(98);
        tap(Key.UP);
        frames(300);

        Play.Win win = (Play.Win) play.outcome().orElseThrow();
        assertThat(win.solution()).isEqualTo(WIN);
        assertThat(COURSE.verify(win.solution(), Budget.standard())).isEqualTo(new Verdict.Solved(win.metrics()));
        assertThat(heard)
                .containsSubsequence(
                        Sounds.JUMP, Sounds.STAR, Sounds.LAND, Sounds.WARNING, Sounds.NIGHTFALL, Sounds.FINISH);
    }

    @Test
    void aRetryRunsAtOnceForgetsTheLostRunAndMarksHowFarItGot() {
        Play play = start(COURSE, null);
        PointerEvent click = PointerEvent.of(PointerEvent.Phase.DOWN, 500, 500);
        driver.pointer(click);
        frames(10);
        driver.pointer(click);
        frames(200);
        assertThat(play.outcome()).contains(new Play.Loss("Lost in the mist", Map.of()));

        tap(Key.R);
        assertThat(play.outcome()).isEmpty();
        frames(98);
        assertThat(words(play)).contains("Furthest");
        driver.pointer(click);
        frames(300);
        assertThat(((Play.Win) play.outcome().orElseThrow()).solution()).isEqualTo(WIN);
    }

    @Test
    void aGamepadJumpsAndRumblesLightlyOnLandingAndHardOnFalling() {
        List<Float> rumbles = new ArrayList<>();
        Gamepad pad = new Gamepad("1", "Pad", Brand.XBOX, (strong, weak, seconds) -> rumbles.add(strong));
        inputs.add(pad);
        start(COURSE, null);
        for (int press = 0; press < 2; press++) {
            pad.feed(Pad.A, 1);
            pad.feed(Pad.A, 0);
        }
        frames(200);
        assertThat(rumbles).hasSize(2);
        assertThat(rumbles.get(0)).isBetween(0.1f, 0.3f);
        assertThat(rumbles.get(1)).isEqualTo(1);
    }

    @Test
    void aReplayEndsInTheSameStateAtAnyFrameRateAndIgnoresPresses() {
        Replay replay = COURSE.replay(WIN);
        while (replay.verdict().isEmpty()) {
            replay.step();
        }
        Random random = new Random(7);
        for (float longest : new float[] {0.002f, 1 / 60f, 0.2f}) {
            Play play = look.watch(COURSE, WIN, Session.silent(inputs));
            while (play.outcome().isEmpty()) {
                play.update(longest * random.nextFloat(), 1 << random.nextInt(4));
                play.press(0, DuskLook.JUMP);
            }
            assertThat(play.describe()).endsWith("hash " + Long.toHexString(replay.stateHash()));
        }
    }

    @Test
    void whatIsPlayedAtAnyFrameRateReplaysToTheSameEnd() {
        Random random = new Random(8);
        int counted = 0;
        for (int round = 0; round < 40; round++) {
            Level road = Dusk.endless(round % 4, Tier.BEGINNER);
            Play play = look.play(road, Session.silent(inputs));
            float frame = 0.003f + 0.1f * random.nextFloat();
            while (play.outcome().isEmpty()) {
                if (random.nextFloat() < 8 * frame) {
                    play.press(0, DuskLook.JUMP);
                }
                play.update(frame, 1);
            }
            if (play.outcome().orElseThrow() instanceof Play.Win win) {
                assertThat(road.verify(win.solution(), Budget.standard())).isEqualTo(new Verdict.Solved(win.metrics()));
                counted++;
            }
        }
        assertThat(counted).isGreaterThan(5);
    }

    @Test
    void aReplayThatBreaksTheRulesSaysSo() {
        Play play = look.watch(COURSE, new DuskSolution(List.of(9, 5)), Session.silent(inputs));
        play.update(1, 1);
        assertThat(play.outcome()).contains(new Play.Loss("This replay breaks the rules", Map.of()));
    }

    @Test
    void aGhostRunsBesideThePlayerAndChangesNothing() {
        Play play = start(COURSE, WIN);
        tap(Key.SPACE);
        frames(60);
        assertThat(words(play)).contains("Level with the ghost");
        frames(200);
        assertThat(words(play)).contains("50 behind the ghost");
        assertThat(play.outcome().orElseThrow()).isInstanceOf(Play.Loss.class);
    }

    @Test
    void lessonsComeInTheEasiestTiersOnly() {
        Play play = start(COURSE, null);
        tap(Key.SPACE);
        frames(98);
        assertThat(words(play)).contains("Sparks and stars");
        tap(Key.SPACE);
        frames(100);
        assertThat(words(play)).contains("Dark platforms hold only by day.");

        Map<String, Object> harder = Games.toTree(COURSE);
        harder.put("tier", "novice");
        play = look.play(Games.readLevel(harder), Session.silent(inputs));
        play.press(0, DuskLook.JUMP);
        play.update(1, 1);
        assertThat(words(play)).doesNotContain("Sparks and stars");
    }

    @Test
    void withReducedMotionNothingMovesWhileTheRunnerWaitsOrAfterItFalls() {
        Preferences calm = new Preferences() {
            @Override
            public boolean reducedMotion() {
                return true;
            }
        };
        for (Preferences preferences : List.of(calm, Preferences.DEFAULT)) {
            Play play = look.play(COURSE, session(preferences, null));
            for (int round = 0; round < 2; round++) {
                List<String> before = drawn(play);
                play.update(0.1f, 1);
                assertThat(drawn(play).equals(before)).isEqualTo(preferences.reducedMotion());
                play.press(0, DuskLook.JUMP);
                play.update(3, 1);
            }
        }
    }

    @Test
    void picturesHaveNoTextAndSurviveOddCoursesAndCanvases() {
        Level odd = Games.readLevel(Map.of(
                "format",
                1,
                "game",
                "dusk",
                "title",
                "Odd",
                "finish",
                200_000,
                "platforms",
                List.of(Map.of("at", List.of(0, 0), "width", 1), Map.of("at", List.of(1, 480), "width", 200_000)),
                "hazards",
                List.of(Map.of("at", List.of(300, 0), "width", 200_000, "height", 1))));
        for (Level level : List.of(COURSE, odd, Dusk.endless(1, Tier.NOVICE))) {
            for (float width : new float[] {640, 40}) {
                List<String> calls = new ArrayList<>();
                look.picture(level, recorder(calls, width, 400));
                look.picture(level, WIN, recorder(calls, width, 400));
                look.picture(level, new DuskSolution(List.of(9, 5)), recorder(calls, width, 400));
                assertThat(calls).hasSizeBetween(100, 10_000).noneMatch(call -> call.startsWith("text"));
            }
        }
    }
}
