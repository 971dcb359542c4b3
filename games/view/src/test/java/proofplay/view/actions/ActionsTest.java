package proofplay.view.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static proofplay.view.actions.Actions.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ActionsTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final Frame A = new Frame("a", 1, 2);
    private static final Frame B = new Frame("b", 3, 4);

    private static Node after(Action action, double... ticks) {
        Node node = new Node();
        node.run(action);
        for (double tick : ticks) {
            node.tick(tick);
        }
        return node;
    }

    private static double[] state(Node node) {
        return new double[] {node.x, node.y, node.rotation, node.scaleX, node.scaleY, node.alpha};
    }

    @Test
    void speedTwoHalvesTheTimeAndSpeedsMultiplyWhenNested() {
        assertThat(after(moveByX(10, 4).speed(2), 1).x).isCloseTo(5, CLOSE);
        assertThat(repeat(moveByX(10, 4).speed(2), 5).speed(2).duration()).isEqualTo(5);
        assertThat(after(repeat(moveByX(10, 4).speed(2), 5).speed(2), 2.5).x).isCloseTo(25, CLOSE);
    }

    @Test
    void everyTimingModeShapesTheWholeOfASequenceGroupOrRepeat() {
        for (Easing mode : Easing.values()) {
            for (Action whole : List.of(
                    sequence(moveByX(25, 0.25), moveToX(100, 0.75)),
                    group(moveByX(100, 1), rotateBy(1, 0.3)),
                    repeat(group(moveByX(20, 0.2), waitFor(0.1)), 5))) {
                Node node = after(whole.timing(mode));
                for (int tick = 1; tick <= 50; tick++) {
                    node.tick(0.02);
                    assertThat(node.x)
                            .as("%s, tick %d", mode, tick)
                            .isCloseTo(100 * mode.at(tick / 50.0), within(1e-4));
                    assertThat(node.hasActions()).isEqualTo(tick < 50);
                }
            }
        }
    }

    @Test
    void aTimingModeOnForeverShapesEachRound() {
        assertThat(after(forever(moveByX(100, 1)).timing(Easing.IN_QUAD), 2.5).x)
                .isCloseTo(225, CLOSE);
    }

    @Test
    void aCallbackRunsOnceThoughABounceTurnsTimeBackOverIt() {
        List<String> calls = new ArrayList<>();
        Node node = after(sequence(waitFor(0.9), call(() -> calls.add("once")), waitFor(0.1))
                .timing(Easing.OUT_BOUNCE));
        for (int i = 0; i < 100; i++) {
            node.tick(0.01);
        }
        assertThat(calls).containsExactly("once");
    }

    @Test
    void repeatingZeroTimesDoesNothing() {
        Node node = after(repeat(sequence(hide(), moveByX(10, 1)), 0), 1);
        assertThat(node.x).isZero();
        assertThat(node.visible()).isTrue();
        assertThat(node.hasActions()).isFalse();
    }

    @Test
    void oneLongTickEndsWhereManyShortOnesDo() {
        assertThat(after(forever(moveByX(100, 0.1)), 1.05).x).isCloseTo(1050, CLOSE);
        Random random = new Random(6);
        for (int round = 0; round < 500; round++) {
            Action action = randomAction(random, 3);
            double[] ticks =
                    random.doubles(40, 0, action.duration() / 18 + 0.001).toArray();
            assertThat(state(after(action, ticks)))
                    .as("round %d", round)
                    .containsExactly(state(after(action, Arrays.stream(ticks).sum())), within(1e-5));
        }
    }

    @Test
    void anActionAndItsReverseLeaveTheNodeAsItWas() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            Action action = randomAction(random, 3);
            assertThat(state(after(sequence(action, action.reversed()), 1000)))
                    .containsExactly(state(new Node()), CLOSE);
        }
    }

    private static Action randomAction(Random random, int depth) {
        double seconds = 0.1 + random.nextDouble();
        Action action = switch (random.nextInt(depth == 0 ? 4 : 10)) {
            case 0 -> moveBy(random.nextInt(100), -random.nextInt(100), seconds);
            case 1 -> rotateBy(random.nextDouble(), seconds);
            case 2 -> fadeBy(-0.1, seconds);
            case 3 -> waitFor(seconds);
            case 4, 5 -> sequence(randomAction(random, depth - 1), randomAction(random, depth - 1));
            case 6, 7 -> group(randomAction(random, depth - 1), randomAction(random, depth - 1));
            default -> repeat(randomAction(random, depth - 1), random.nextInt(4));
        };
        return action.speed(0.5 + random.nextDouble())
                .timing(
                        random.nextBoolean()
                                ? Easing.LINEAR
                                : List.of(Easing.values()).get(random.nextInt(31)));
    }

    @Test
    void aTickOfNoTimeChangesNothing() {
        Node node = after(group(hide(), follow(Path.through(5, 5, 10, 5), 1)), 0);
        assertThat(state(node)).containsExactly(state(new Node()));
        assertThat(node.visible()).isTrue();
    }

    @Test
    void aReversedToActionIdlesForItsDuration() {
        for (Action to : List.of(moveTo(5, 5, 1), rotateToDegrees(5, 1), scaleTo(5, 1), fadeTo(0.5, 1))) {
            Node node = after(to.reversed(), 0.9);
            assertThat(node.hasActions()).isTrue();
            node.tick(0.1);
            assertThat(node.hasActions()).isFalse();
            assertThat(state(node)).containsExactly(state(new Node()));
        }
    }

    @Test
    void fadingAndHidingReverseIntoTheirOpposites() {
        assertThat(after(fadeIn(1).reversed(), 1).alpha).isZero();
        assertThat(after(unhide().reversed(), 1).visible()).isFalse();
        assertThat(after(sequence(hide(), unhide()), 1).visible()).isTrue();
    }

    @Test
    void actionsOnOneAxisLeaveTheOtherToOthers() {
        assertThat(state(after(group(moveToX(4, 1), moveByY(6, 1), scaleToY(3, 1), scaleByX(5, 1)), 0.5)))
                .containsExactly(new double[] {2, 3, 0, 3, 2, 1}, CLOSE);
        assertThat(state(after(group(moveToY(4, 1), moveByX(6, 1), scaleToX(3, 1), scaleByY(5, 1)), 0.5)))
                .containsExactly(new double[] {3, 2, 0, 2, 3, 1}, CLOSE);
    }

    @Test
    void scalingToASizeUsesTheNodesOwn() {
        Node node = after(scaleToSize(40, 10, 1)).size(10, 20);
        node.tick(1);
        assertThat(new double[] {node.scaleX, node.scaleY}).containsExactly(4, 0.5);
    }

    @Test
    void pathsGoBySpeedBySegmentAbsolutelyAndBack() {
        Path path = Path.through(0, 0, 30, 0, 30, 10);
        Action there = followAtSpeed(path.withoutTurning(), 10);
        assertThat(there.duration()).isEqualTo(4);
        assertThat(state(after(sequence(moveByX(5, 0), there), 3.5))).startsWith(35, 5, 0);
        assertThat(state(after(sequence(moveByX(5, 0), there, there.reversed()), 8)))
                .startsWith(5, 0, 0);
        assertThat(state(after(sequence(moveByX(5, 0), follow(path.absolute().bySegment(), 4)), 1)))
                .startsWith(15, 0, Math.PI / 2);
    }

    @Test
    void framesShowInTurnAndCanResizeAndRestore() {
        Flipbook book = Flipbook.of(Map.of("2", B, "1", A)).each(0.5);
        assertThat(after(animate(book), 0.4).frame()).isEqualTo(A);
        assertThat(after(animate(book), 0.5).frame()).isEqualTo(B);
        assertThat(after(animate(book).reversed(), 0.4).frame()).isEqualTo(B);
        assertThat(after(animate(book), 9).width()).isZero();
        assertThat(after(animate(book.resizing()), 9).width()).isEqualTo(3);
        assertThat(after(animate(book.restoring()), 9).frame()).isEqualTo(Frame.NONE);
        Node removed = after(forever(group(animate(book.restoring()))), 1.2);
        removed.removeAllActions();
        assertThat(removed.frame()).isEqualTo(Frame.NONE);
    }

    @Test
    void aRandomWaitIsDrawnAnewEachRoundWithinItsRange() {
        List<Integer> ends = new ArrayList<>(List.of(0));
        int[] now = {0};
        Node node =
                after(repeat(sequence(waitFor(1, 0.5, new Random(1)::nextDouble), call(() -> ends.add(now[0]))), 30));
        while (node.hasActions()) {
            now[0]++;
            node.tick(0.01);
        }
        List<Integer> waits = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            waits.add(ends.get(i) - ends.get(i - 1));
        }
        assertThat(waits).hasSize(30).allMatch(wait -> wait >= 74 && wait <= 126);
        assertThat(waits).anyMatch(wait -> wait < 90).anyMatch(wait -> wait > 110);
    }

    @Test
    void aCustomStepGetsTheShapedProgressAndItsChange() {
        List<Double> seen = new ArrayList<>();
        after(
                custom(1, (node, progress, change) -> seen.addAll(List.of(progress, change)))
                        .timing(t -> t * t),
                0.5,
                0.5);
        assertThat(seen).containsExactly(0.25, 0.25, 1.0, 0.75);
    }

    @Test
    void speedActionsChangeTheNodesTime() {
        assertThat(after(sequence(speedTo(3, 0), moveByX(100, 100)), 1e-9, 1).x).isCloseTo(3, CLOSE);
        assertThat(after(sequence(speedBy(1, 1), speedBy(0.5, 1).reversed()), 5).speed())
                .isEqualTo(1.5f);
    }

    @Test
    void defaultsApplyToActionsBuiltAfterTheyAreSet() {
        Action before = moveByX(1, 1).easeIn();
        Defaults.set(new Defaults(Easing.IN_QUAD, Easing.OUT_QUAD, Easing.IN_OUT_QUAD, 2));
        try {
            assertThat(after(moveByX(1, 1).easeIn(), 0.5).x).isCloseTo(0.25, CLOSE);
            assertThat(after(moveByX(1, 1).easeIn().linear(), 0.5).x).isCloseTo(0.5, CLOSE);
            assertThat(after(before, 0.5).x).isCloseTo(Easing.IN_SINE.at(0.5), CLOSE);
            assertThat(animate(Flipbook.of(List.of(A, B))).duration()).isEqualTo(4);
        } finally {
            Defaults.set(Defaults.STANDARD);
        }
    }

    @Test
    void impossibleActionsAreRefusedWithTheCause() {
        assertThatThrownBy(() -> moveByX(1, -1)).hasMessageContaining("duration");
        assertThatThrownBy(() -> waitFor(Double.NaN)).hasMessageContaining("duration");
        assertThatThrownBy(() -> forever(hide())).hasMessageContaining("must take time");
        assertThatThrownBy(() -> repeat(hide(), -1)).hasMessageContaining("count");
        assertThatThrownBy(() -> hide().speed(0)).hasMessageContaining("speed");
        assertThatThrownBy(() -> group(forever(waitFor(1))).easeIn()).hasMessageContaining("never ends");
        assertThatThrownBy(() -> Path.through(1, 2, 3)).hasMessageContaining("pairs");
        assertThatThrownBy(() -> after(runOnChild("arm", hide()), 1)).hasMessageContaining("\"arm\"");
    }
}
