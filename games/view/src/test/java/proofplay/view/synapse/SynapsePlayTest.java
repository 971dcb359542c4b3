package proofplay.view.synapse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Games;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.input.PointerEvent;

class SynapsePlayTest {
    private static final Slot SUN = new Slot(0, 0);
    private static final Slot LAMP = new Slot(2, 0);
    private static final SynapseLevel LEVEL = (SynapseLevel) Games.readLevel(Map.of(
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
            List.of(
                    Map.of("id", "sun", "type", "emitter", "at", List.of(0, 0), "charge", "positive", "fixed", true),
                    Map.of("id", "lamp", "type", "bulb", "at", List.of(2, 0), "charge", "positive"))));

    private final Play play = new SynapsePlay(LEVEL);
    private final BoardLayout layout = BoardLayout.playing(LEVEL, 800, 800);

    @Test
    void theWinWaitsForTheParticleAndUndoTakesItBack() {
        drag(SUN, LAMP);
        assertThat(play.outcome()).isEmpty();
        play.update(1, 1);
        play.update(1, 1);
        assertThat(play.outcome().orElseThrow().metrics()).containsEntry("ticks", 2L);

        play.perform(Play.Command.UNDO);
        assertThat(play.outcome()).isEmpty();
        assertThat(words()).contains("Links 0");
        play.perform(Play.Command.REDO);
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
        assertThat(play.can(Play.Command.UNDO)).isFalse();
    }

    private void drag(Slot from, Slot to) {
        words();
        play.pointer(0, PointerEvent.of(PointerEvent.Phase.DOWN, layout.x(from), layout.y(from)));
        play.pointer(0, PointerEvent.of(PointerEvent.Phase.UP, layout.x(to), layout.y(to)));
    }

    /** Draws a frame, and returns its text. */
    private String words() {
        List<String> words = new ArrayList<>();
        play.draw((Canvas) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Canvas.class}, (canvas, method, arguments) -> {
                    if (method.getName().equals("text")) {
                        words.add((String) arguments[0]);
                    }
                    return 800f;
                }));
        return String.join("\n", words);
    }
}
