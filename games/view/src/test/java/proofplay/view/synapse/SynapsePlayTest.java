package proofplay.view.synapse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Games;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Canvas;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.input.Controls;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.PointerEvent.Phase;
import proofplay.view.sound.Sound;

class SynapsePlayTest {
    private static final Slot SUN = new Slot(0, 0);
    private static final Slot LAMP = new Slot(2, 0);
    private static final SynapseSolution LINKED = SynapseSolution.UNTOUCHED.withLink(new Link("sun", "lamp"));
    private static final Look LOOK = new SynapseLook();

    private final Inputs inputs = new Inputs();
    private final List<Sound> heard = new ArrayList<>();
    private final Session session = new Session(
            List.of(Controls.all(inputs)), (sound, volume, pan) -> heard.add(sound), Preferences.DEFAULT, null);
    private SynapseLevel level = level(3);
    private Driver driver = drive(LOOK.play(level, session), false);

    @Test
    void theWinWaitsForTheParticleAndUndoTakesItBack() {
        drag(SUN, LAMP);
        assertThat(driver.play().outcome()).isEmpty();
        pass(3);
        assertThat(driver.play().outcome().orElseThrow().metrics()).containsEntry("ticks", 2L);

        tap(Key.Z);
        assertThat(driver.play().outcome()).isEmpty();
        assertThat(words()).contains("Links 0");
        tap(Key.Y);
        assertThat(words()).contains("Links 1");
    }

    @Test
    void clickingALinkRemovesIt() {
        drag(SUN, LAMP);
        drag(new Slot(1, 0), new Slot(1, 0));
        assertThat(words()).contains("Links 0");
    }

    @Test
    void aMoveKeepsALinkThatStillFitsAndDropsOneThatDoesNot() {
        drag(SUN, LAMP);
        drag(LAMP, new Slot(2, 2));
        assertThat(words()).contains("Moves 1", "Links 1");
        drag(new Slot(2, 2), new Slot(2, 1));
        assertThat(words()).contains("Moves 1", "Links 0");
    }

    @Test
    void anIllegalMoveChangesNothingAndSaysWhy() {
        drag(SUN, new Slot(1, 1));
        assertThat(words()).contains("bolted down");
        drag(LAMP, SUN);
        assertThat(words()).contains("No free port");
        assertThat(driver.play().can(Play.Command.UNDO)).isFalse();
    }

    @Test
    void theKeyboardLinksMovesAndUnlinks() {
        tap(Key.LEFT, Key.SPACE, Key.TAB, Key.SPACE);
        assertThat(driver.play().position()).contains(LINKED);
        tap(Key.SPACE, Key.LEFT, Key.SPACE);
        assertThat(words()).contains("Moves 1", "Links 1");
        tap(Key.X);
        assertThat(words()).contains("Moves 1", "Links 0");
    }

    @Test
    void theWheelZoomsOnThePointerAndDraggingTheBoardPans() {
        level = level(32);
        driver = drive(LOOK.play(level, session), false);
        BoardLayout whole = BoardLayout.playing(level, 800, 800);
        float x = whole.x(LAMP);
        float y = whole.y(LAMP);
        float cell = whole.cell() * (float) Math.pow(BoardCamera.NOTCH, 5);
        words();
        inputs.pointer().feed(new PointerEvent(Phase.WHEEL, x, y, Pointer.Button.MIDDLE, 5));
        drag(400, 400, 300, 400);

        drag(x - 100, y, x - 100 + 3 * cell, y + 2 * cell);

        assertThat(((SynapseSolution) driver.play().position().orElseThrow()).moves())
                .containsEntry("lamp", new Slot(5, 2));
    }

    @Test
    void twoNodesThatALockedLinkJoinsMoveTogether() {
        List<Object> nodes = List.of(
                Map.of("id", "sun", "type", "emitter", "at", List.of(0, 0), "charge", "positive"),
                Map.of("id", "lamp", "type", "bulb", "at", List.of(2, 0), "charge", "negative"));
        level = (SynapseLevel) Games.readLevel(Map.of(
                "format",
                1,
                "game",
                "synapse",
                "title",
                "Test",
                "width",
                3,
                "height",
                3,
                "nodes",
                nodes,
                "links",
                List.of(List.of("sun", "lamp"))));
        driver = drive(LOOK.play(level, session), false);
        drag(SUN, new Slot(0, 1));
        assertThat(words()).contains("It waits", "Moves 0");
        drag(LAMP, new Slot(2, 1));
        assertThat(words()).contains("Moves 2");
    }

    @Test
    void onAFullBoardTwoNodesAreSwappedByTheButtonOrByItsKey() {
        List<Object> nodes = List.of(
                Map.of("id", "sun", "type", "emitter", "at", List.of(0, 0), "charge", "positive"),
                Map.of("id", "idle", "type", "relay", "at", List.of(1, 0)),
                Map.of("id", "lamp", "type", "bulb", "at", List.of(2, 0), "charge", "positive"));
        level = (SynapseLevel) Games.readLevel(
                Map.of("format", 1, "game", "synapse", "title", "Test", "width", 3, "height", 1, "nodes", nodes));
        driver = drive(LOOK.play(level, session), false);

        drag(750, 775, 750, 775);
        drag(LAMP, new Slot(1, 0));
        drag(SUN, new Slot(1, 0));
        assertThat(driver.play().position())
                .contains(new SynapseSolution(Map.of("lamp", new Slot(1, 0), "idle", LAMP), LINKED.links()));

        tap(Key.SPACE, Key.LEFT, Key.C);
        assertThat(((SynapseSolution) driver.play().position().orElseThrow()).moves())
                .containsEntry("lamp", SUN)
                .containsEntry("sun", new Slot(1, 0));
    }

    @Test
    void aHintIsPointedOutAndLeftToThePlayer() {
        driver.play().suggest(LINKED);
        assertThat(words()).contains("Hint: link", "Links 0");
        drag(SUN, LAMP);
        assertThat(words()).doesNotContain("Hint");
    }

    @Test
    void eachTypeOfNodeSoundsItsOwnPitchUntilTheMusicFades() {
        assertThat(List.of(NodeType.values()))
                .extracting(type -> SynapseSounds.of(type).tones().get(0).pitch())
                .doesNotHaveDuplicates();
        drag(SUN, LAMP);
        pass(10);
        assertThat(heard)
                .contains(SynapseSounds.of(NodeType.EMITTER), SynapseSounds.of(NodeType.BULB))
                .containsOnlyOnce(SynapseSounds.WIN);
        heard.clear();
        pass(3);
        assertThat(heard).isEmpty();
    }

    @Test
    void aReplayCanBeStoppedAndEndsInItsWin() {
        driver = drive(LOOK.watch(level, LINKED, session), true);
        tap(Key.P);
        pass(5);
        assertThat(words()).contains("Links 0");
        tap(Key.BRACKET_RIGHT);
        assertThat(driver.speed()).isEqualTo(2);
        pass(2);
        assertThat(driver.play().outcome()).containsInstanceOf(Play.Win.class);
    }

    private static SynapseLevel level(int side) {
        List<Object> nodes = List.of(
                Map.of("id", "sun", "type", "emitter", "at", List.of(0, 0), "charge", "positive", "fixed", true),
                Map.of("id", "lamp", "type", "bulb", "at", List.of(2, 0), "charge", "positive"));
        return (SynapseLevel) Games.readLevel(
                Map.of("format", 1, "game", "synapse", "title", "Test", "width", side, "height", side, "nodes", nodes));
    }

    private Driver drive(Play play, boolean watching) {
        inputs.forget(driver);
        Driver next = new Driver(inputs, LOOK, session, play, watching);
        inputs.listen(next);
        return next;
    }

    private void pass(int seconds) {
        for (int frame = 0; frame < seconds * 60; frame++) {
            driver.update(1 / 60f);
        }
    }

    private void tap(Key... keys) {
        for (Key key : keys) {
            inputs.keyboard().set(key, 1);
            inputs.keyboard().set(key, 0);
        }
    }

    private void drag(Slot from, Slot to) {
        BoardLayout layout = BoardLayout.playing(level, 800, 800);
        drag(layout.x(from), layout.y(from), layout.x(to), layout.y(to));
    }

    private void drag(float x1, float y1, float x2, float y2) {
        words();
        inputs.pointer().feed(PointerEvent.of(Phase.DOWN, x1, y1));
        inputs.pointer().feed(PointerEvent.of(Phase.UP, x2, y2));
    }

    /** Draws a frame, and returns its text. */
    private String words() {
        List<String> words = new ArrayList<>();
        driver.play().draw((Canvas) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Canvas.class}, (canvas, method, arguments) -> {
                    if (method.getName().equals("art")) {
                        return Art.NONE;
                    }
                    if (method.getName().equals("text")) {
                        words.add((String) arguments[0]);
                    }
                    return method.getName().equals("textWidth") ? 1f : 800f;
                }));
        return String.join("\n", words);
    }
}
