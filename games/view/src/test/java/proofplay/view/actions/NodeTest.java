package proofplay.view.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static proofplay.view.actions.Actions.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeTest {
    private final Node root = new Node();
    private final Node body = root.add(new Node("body"));
    private final Node arm = body.add(new Node("arm"));
    private final List<String> calls = new ArrayList<>();

    @Test
    void oneActionRunsOnSeveralNodesEachFromItsOwnStart() {
        Action action = moveTo(10, 0, 1);
        body.run(action);
        arm.at(20, 0).run(action);
        root.tick(0.5);
        assertThat(List.of(body.x(), arm.x())).containsExactly(5f, 15f);
    }

    @Test
    void speedAndPauseAreInherited() {
        arm.speed(2).run(moveByX(100, 100));
        root.speed(0.25).tick(4);
        assertThat(arm.x()).isEqualTo(2);
        body.paused(true);
        root.tick(4);
        assertThat(arm.x()).isEqualTo(2);
        body.paused(false);
        root.tick(4);
        assertThat(arm.x()).isEqualTo(4);
    }

    @Test
    void aKeyFindsReplacesAndRemovesItsAction() {
        Action spin = forever(rotateBy(1, 1));
        Run replaced = body.run("spin", moveByX(1, 1));
        body.run("spin", spin);
        assertThat(body.action("spin")).containsSame(spin);
        assertThat(replaced.state()).isEqualTo(Run.State.CANCELLED);
        root.tick(1);
        body.removeAction("spin");
        root.tick(1);
        assertThat(List.of(body.x(), body.rotation())).containsExactly(0f, 1f);
        assertThat(body.hasActions()).isFalse();
    }

    @Test
    void completionIsCalledOnceAtTheEndAndNotAfterACancel() {
        Run run = body.run(waitFor(1)).then(() -> calls.add("done"));
        body.run(waitFor(1))
                .then(() -> calls.add("never"))
                .whenOver(() -> calls.add("over"))
                .cancel();
        root.tick(0.9);
        assertThat(calls).containsExactly("over");
        root.tick(0.1);
        root.tick(1);
        run.then(() -> calls.add("late"));
        assertThat(calls).containsExactly("over", "done", "late");
    }

    @Test
    void anActionStartedByACallbackWaitsForTheNextTick() {
        body.run(waitFor(1)).then(() -> body.run(moveByX(10, 10)));
        body.run(waitFor(5));
        root.tick(1);
        assertThat(body.x()).isZero();
        root.tick(1);
        assertThat(body.x()).isEqualTo(1);
    }

    @Test
    void anActionOnAChildGetsWhatIsLeftOfTheTickAndReverses() {
        Action wave = sequence(waitFor(1), runOnChild("arm", moveByX(10, 10))).speed(2);
        body.run(wave);
        root.tick(2);
        assertThat(arm.x()).isEqualTo(1.5f);
        arm.removeAllActions();
        body.run(wave.reversed());
        root.tick(1);
        assertThat(arm.x()).isEqualTo(0.5f);
    }

    @Test
    void destroyingCancelsEverythingOnAndBelowTheNode() {
        Run below = arm.run(forever(waitFor(1)));
        body.run(sequence(group(destroy(), call(() -> calls.add("beside"))), call(() -> calls.add("after"))));
        body.run(call(() -> calls.add("other")));
        root.tick(1);
        assertThat(calls).isEmpty();
        assertThat(root.children()).isEmpty();
        assertThat(arm.destroyed()).isTrue();
        assertThat(below.state()).isEqualTo(Run.State.CANCELLED);
        assertThat(body.run(hide()).state()).isEqualTo(Run.State.CANCELLED);
    }

    @Test
    void aNodeThatRemovesItselfDoesNotCostItsSiblingATick() {
        Node sibling = root.add(new Node());
        body.run(removeFromParent());
        sibling.run(moveByX(1, 1));
        root.tick(1);
        assertThat(root.children()).containsExactly(sibling);
        assertThat(body.parent()).isEmpty();
        assertThat(sibling.x()).isEqualTo(1);
    }

    @Test
    void placeAndOpacityCombineUpTheTree() {
        body.at(10, 0).rotation(Math.PI / 2).scale(2, 2).alpha(0.5);
        arm.at(1, 0).alpha(0.5);
        assertThat(arm.toScene(1, 0)).containsExactly(new float[] {10, 4}, within(1e-5f));
        assertThat(arm.sceneAlpha()).isEqualTo(0.25f);
        root.visible(false);
        assertThat(arm.sceneAlpha()).isZero();
        assertThatThrownBy(() -> arm.add(root)).hasMessageContaining("inside itself");
    }
}
