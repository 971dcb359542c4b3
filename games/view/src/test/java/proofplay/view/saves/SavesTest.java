package proofplay.view.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Session;
import proofplay.view.input.Inputs;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Mode;
import proofplay.view.menu.Round;

class SavesTest {
    private static final Level LEVEL = level("First words", 0, 3);

    private final Memory device = new Memory();
    private String member = "";

    private static final class Memory implements KeyValueStore {
        private final Map<String, String> texts = new HashMap<>();

        @Override
        public String get(String key) {
            return texts.getOrDefault(key, "");
        }

        @Override
        public boolean put(String key, String value) {
            texts.put(key, value);
            return true;
        }

        @Override
        public void remove(String key) {
            texts.remove(key);
        }

        @Override
        public List<String> keys() {
            return new ArrayList<>(texts.keySet());
        }
    }

    @Test
    void aVisitorsHintMarksTheBoardAfterAReloadAndForTheMemberWhoSignsInNextAlone() {
        Hints otherTab = visit(LEVEL);
        takeHint();

        assertThat(visit(level("Other words", 0, 3)).wereTaken()).isTrue();
        assertThat(visit(level("First words", 0, 2)).wereTaken()).isFalse();
        otherTab.refresh();
        assertThat(otherTab.wereTaken()).isTrue();

        new HintMarks(device).claim("Ada");
        member = "bo";
        assertThat(visit(LEVEL).wereTaken()).isFalse();
        member = "ada";
        assertThat(visit(LEVEL).wereTaken()).isTrue();
        assertThat(HintMarks.includes(new HintMarks(device).members(BoardKey.of(LEVEL)), "ADA"))
                .isTrue();
    }

    @Test
    void theEditorsSolutionCountsAsAHintOnlyOnSomeoneElsesLevel() {
        HintMarks marks = new HintMarks(device);
        marks.markIfSolved(BoardKey.of(LEVEL), member);
        marks.noteSolved(BoardKey.of(LEVEL), member);
        assertThat(visit(LEVEL).wereTaken()).isFalse();

        marks.markIfSolved(BoardKey.of(LEVEL), member);
        assertThat(visit(LEVEL).wereTaken()).isTrue();
    }

    @Test
    void aPositionBelongsToTheBoardAndToTheMemberWhoMadeIt() {
        MemberStore positions = new MemberStore(device, 10, () -> 1);
        positions.put("ada", BoardKey.of(LEVEL), "half solved");
        Level mirrored = level("First words", 3, 0);

        assertThat(positions.get("Ada", BoardKey.of(level("Other words", 0, 3))))
                .contains("half solved");
        assertThat(Fingerprint.of(mirrored)).isEqualTo(Fingerprint.of(LEVEL));
        assertThat(positions.get("ada", BoardKey.of(mirrored))).isEmpty();
        assertThat(positions.get("bo", BoardKey.of(LEVEL))).isEmpty();
        assertThat(positions.get("", BoardKey.of(LEVEL))).isEmpty();
    }

    @Test
    void aBoardsKeyNeverChanges() {
        assertThat(BoardKey.of(LEVEL)).isEqualTo("cf30e076b2d5fa8b");
    }

    @Test
    void pastTheLimitWhatWasWrittenLongestAgoGivesWay() {
        MemberStore positions = new MemberStore(device, 2, new AtomicLong()::incrementAndGet);
        device.put("of-an-earlier-release", "{}");
        List.of("a", "b", "a", "c").forEach(key -> positions.put("ada", key, key));

        assertThat(device.keys()).containsExactlyInAnyOrder("a@ada", "c@ada", "of-an-earlier-release");
    }

    private void takeHint() {
        Inputs inputs = new Inputs();
        new Round(LEVEL, new Mode.Solo(), inputs, Session.silent(inputs), visit(LEVEL)).hint();
    }

    private Hints visit(Level level) {
        return new Hints(
                (position, found, failed) -> found.accept(SynapseSolution.UNTOUCHED.withLink(new Link("sun", "lamp"))),
                new HintMarks(device).on(BoardKey.of(level), () -> member),
                words -> {});
    }

    private static Level level(String description, int sun, int lamp) {
        return Games.readLevel(Map.of(
                "format",
                1,
                "game",
                "synapse",
                "title",
                description,
                "description",
                description,
                "width",
                4,
                "height",
                3,
                "reach",
                6,
                "nodes",
                List.of(
                        Map.of("id", "sun", "type", "emitter", "at", List.of(sun, 1), "charge", "positive"),
                        Map.of("id", "lamp", "type", "bulb", "at", List.of(lamp, 1), "charge", "positive"))));
    }
}
