package proofplay.view.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.Fleet;
import proofplay.rules.orbit.OrbitSolution;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Brand;
import proofplay.view.input.Controls;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.PointerEvent.Phase;

class OrbitPlayTest {
    private static final Level LEVEL = map("easy", List.of());

    private final Table table = new Table(LEVEL);
    private final Fleet fleet = table.match().fleet();

    @Test
    void twoClicksWinARunThatTheRulesAcceptAndThatReplaysAlikeAtAnyFrameRate() {
        table.pass(0.33f);
        table.click(0, 0);
        assertThat(table.shown()).contains("Send 600");
        table.pass(1);
        table.click(1000, 0);
        table.pass(30);

        Play.Win win = (Play.Win) table.play.outcome().orElseThrow();
        assertThat(LEVEL.verify(win.solution(), Budget.standard())).isEqualTo(new Verdict.Solved(win.metrics()));
        assertThat(table.heard).contains(Chimes.SEND, Chimes.FALL, Chimes.WIN);
        for (float frame : new float[] {1 / 240f, 1 / 60f, 1 / 7f}) {
            for (float speed : new float[] {0.5f, 8}) {
                OrbitWatch watch =
                        (OrbitWatch) new OrbitLook().watch(LEVEL, win.solution(), Session.silent(new Inputs()));
                while (watch.outcome().isEmpty()) {
                    watch.update(frame, speed);
                }
                assertThat(watch.outcome()).contains(win);
                assertThat(watch.describe()).isEqualTo(table.play.describe());
            }
        }
    }

    @Test
    void aDragFromSpaceIsACircleAndShiftAddsToIt() {
        table.drag(0, -110, 60, -110);
        int top = fleet.selectedCount(0);
        table.inputs.keyboard().set(Key.SHIFT_LEFT, 1);
        table.drag(0, 110, 60, 110);
        table.inputs.keyboard().set(Key.SHIFT_LEFT, 0);
        int both = fleet.selectedCount(0);
        table.click(300, 100);

        assertThat(top).isBetween(60, 160);
        assertThat(both).isBetween(top + 60, top + 160);
        assertThat(fleet.countAt(-1, 0, false)).isEqualTo(both);
    }

    @Test
    void aDragFromAPlanetSendsTheChosenShare() {
        table.tap(Key.Q);
        table.drag(0, 0, 1000, 0);
        table.tap(Key.Q);
        table.drag(0, 0, 500, -200);

        assertThat(fleet.countAt(2, 0, true)).isEqualTo(300);
        assertThat(fleet.countAt(1, 0, true)).isEqualTo(100);
        assertThat(table.shown()).contains("Send: enough", "Enough are on their way");
    }

    @Test
    void theWheelZoomsAboutThePointerAndTheSecondButtonPansOrDeselects() {
        float x = table.x(500);
        float y = table.y(-200);
        float width = table.x(1000) - table.x(0);
        table.inputs.pointer().feed(new PointerEvent(Phase.WHEEL, x, y, Pointer.Button.PRIMARY, 2));
        table.pass(1);
        assertThat(table.x(1000) - table.x(0)).isCloseTo(width * 1.44f, within(1f));
        assertThat(table.y(-200)).isCloseTo(y, within(1f));

        table.tap(Key.E);
        secondaryDrag(80);
        assertThat(table.x(500)).isCloseTo(x + 80, within(1f));
        assertThat(fleet.selectedCount(0)).isPositive();
        secondaryDrag(0);
        assertThat(fleet.selectedCount(0)).isZero();

        table.tap(Key.F);
        table.pass(1);
        assertThat(table.x(500)).isCloseTo(x, within(1f));
    }

    @Test
    void keysAloneHopBetweenPlanetsAndGiveOrdersWhileTimeIsStopped() {
        table.tap(Key.P);
        table.tap(Key.SPACE);
        table.tap(Key.W);
        table.pass(1);
        table.tap(Key.SPACE);

        assertThat(table.match().tick()).isZero();
        assertThat(fleet.countAt(1, 0, true)).isEqualTo(600);
    }

    @Test
    void aFloodOfInputInStoppedTimeStillMakesALegalRun() {
        table.tap(Key.P);
        for (int press = 0; press < 100; press++) {
            table.tap(Key.E);
        }
        assertThat(table.shown()).contains("Let time run");
        table.tap(Key.P);
        table.pass(0.1f);
        table.click(1000, 0);
        table.pass(30);
        table.tap(Key.E);

        Play.Win win = (Play.Win) table.play.outcome().orElseThrow();
        assertThat(LEVEL.verify(win.solution(), Budget.standard())).isInstanceOf(Verdict.Solved.class);
    }

    @Test
    void twoPlayersCommandTheirOwnTeamsAndTheirMatchIsNoRun() {
        Level duel = map("player", List.of());
        Inputs inputs = new Inputs();
        Gamepad pad = new Gamepad("pad", "Pad", Brand.XBOX, (strong, weak, seconds) -> {});
        inputs.add(pad);
        Table both = new Table(
                duel, inputs, Controls.of(inputs, device -> !device.equals(pad)), Controls.of(inputs, pad::equals));
        both.pass(2);

        press(pad, Pad.X);
        assertThat(both.match().fleet().selectedCount(0)).isZero();
        pad.feedLeftStick(0, 1);
        both.pass(0.6f);
        pad.feedLeftStick(0, 0);
        press(pad, Pad.A);
        assertThat(both.match().fleet().countAt(-1, 1, false)).isPositive();

        both.drag(0, 0, 1000, 0);
        both.pass(30);
        assertThat(new OrbitLook().players(duel)).isEqualTo(2);
        assertThat(both.play.outcome()).contains(new Play.Loss("Player 1 wins", Map.of()));
    }

    @Test
    void theTutorialFollowsThePlayer() {
        Table pupil = new Table(map("easy", List.of("tutorial")));
        assertThat(pupil.shown()).contains("Click it to select");
        pupil.click(0, 0);
        assertThat(pupil.shown()).contains("click the grey planet");
        pupil.click(500, -200);
        assertThat(pupil.shown()).contains("] speeds up time");
        pupil.pass(20);
        assertThat(pupil.shown()).contains("room to grow");
        pupil.tap(Key.E);
        pupil.click(0, 0);
        pupil.pass(20);
        assertThat(pupil.shown()).contains("Now attack");
    }

    @Test
    void doingNothingLosesAndRestartBeginsAgain() {
        table.pass(62);
        assertThat(table.play.outcome()).contains(new Play.Loss("Time is up", Map.of()));

        table.tap(Key.R);
        assertThat(table.play.outcome()).isEmpty();
        assertThat(table.match().tick()).isZero();
    }

    @Test
    void picturesHoldNoTextAndATinyCanvasDrawsSafely() {
        List<String> texts = new ArrayList<>();
        new OrbitLook().picture(LEVEL, Table.canvas(640, 400, texts));
        new OrbitLook().picture(LEVEL, new OrbitSolution(List.of()), Table.canvas(640, 400, texts));
        assertThat(texts).isEmpty();

        new Table(map("easy", List.of("tutorial"))).play.draw(Table.canvas(40, 30, texts));
        assertThat(texts).isNotEmpty();
    }

    private void secondaryDrag(float byX) {
        table.inputs.pointer().feed(new PointerEvent(Phase.DOWN, 300, 300, Pointer.Button.SECONDARY, 0));
        table.inputs.pointer().feed(PointerEvent.of(Phase.MOVE, 300 + byX, 300));
        table.inputs.pointer().feed(new PointerEvent(Phase.UP, 300 + byX, 300, Pointer.Button.SECONDARY, 0));
    }

    private static void press(Gamepad pad, Pad button) {
        pad.feed(button, 1);
        pad.feed(button, 0);
    }

    private static Level map(String rival, List<String> tags) {
        return Games.readLevel(Map.of(
                "format",
                1,
                "game",
                "orbit",
                "title",
                "Test",
                "tags",
                tags,
                "seconds",
                60,
                "teams",
                List.of(Map.of("id", "me", "control", "player"), Map.of("id", "rival", "control", rival)),
                "planets",
                List.of(
                        Map.of("at", List.of(0, 0), "max", 2, "owner", "me", "satellites", 600),
                        Map.of("at", List.of(500, -200)),
                        Map.of("at", List.of(1000, 0), "owner", "rival", "satellites", 0))));
    }
}
