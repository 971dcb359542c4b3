package proofplay.rules.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.rules.Budget;
import proofplay.rules.Games;
import proofplay.rules.Verdict;

class OrbitVerdictTest {
    private static final String MAP = """
            teams: [{id: 'bot', control: 'easy'}, {id: 'me', control: 'player'}],
            planets: [{at: [0, 0], owner: 'me', satellites: 400}, {at: [500, 0], owner: 'bot', satellites: 0}]""";
    private static final OrbitLevel LEVEL = Maps.map("seconds: 60, " + MAP);
    private static final String ATTACK = "{tick: 0, select: 'all'}, {tick: 0, team: 1, send: 1}";

    @Test
    void aWinCountsTicksAndOrdersButNotSelections() {
        Map<String, Long> metrics = ((Verdict.Solved) verify(ATTACK)).metrics();

        assertThat(metrics.keySet()).containsExactly("ticks", "orders");
        assertThat(metrics.get("ticks")).isBetween(140L, 220L);
        assertThat(metrics.get("orders")).isEqualTo(1);
    }

    @Test
    void ticksAreShownAsATimeAndOrdersAsANumber() {
        assertThat(Orbit.GAME.metrics().get(0).show(3745)).isEqualTo("3:07.25");
        assertThat(Orbit.GAME.metrics().get(1).show(3745)).isEqualTo("3745");
    }

    @Test
    void runningOutOfTimeOrBeingKnockedOutIsUnsolved() {
        assertThat(verify("").toTree()).containsEntry("verdict", "unsolved").containsEntry("tick", 1200);
        OrbitLevel hopeless = Maps.map(MAP.replace("satellites: 0", "satellites: 2000"));
        assertThat(hopeless.verify(Maps.solution(""), Budget.standard()).toString())
                .contains("side was out");
    }

    @Test
    void inputsThatNoPlayerCouldGiveAreRefusedBeforeAnyWork() {
        refused("{tick: 5, select: 0}, {tick: 4, send: 1}", "unordered", "inputs[1] is at tick 4, after one at tick 5");
        refused("{tick: 0, team: 0, select: 'all'}", "foreign-team", "team 0, but the player's is 1");
        refused("{tick: 0, team: 99, select: 'all'}", "foreign-team", "team 99");
        refused("{tick: 0, send: 2}", "impossible", "planet 2, but the planets are 0 to 1");
        refused("{tick: 0, add: 2147483647}", "impossible", "planet 2147483647");
        refused("{tick: 0, send: [901, 0]}", "impossible", "outside the map");
        refused(repeated("{tick: 3, select: 'all'}", 65), "impossible", "inputs[64] is past the limit of 64");
        refused("{tick: 1200, select: 'all'}", "endless", "time is up at 1200");
        refused("{tick: 2147483647, select: 'all'}", "endless", "time is up");
    }

    @Test
    void anInputAfterTheEndIsRefused() {
        assertThat(verify(ATTACK + ", {tick: 1000, select: 'all'}").toTree())
                .containsEntry("reason", "endless")
                .hasEntrySatisfying("message", text -> assertThat((String) text).contains("after the match ended"));
    }

    @Test
    void commandsSpendTheBudgetAsTicksDo() {
        Budget enoughForTicks = new Budget(800_000);
        assertThat(LEVEL.verify(Maps.solution(""), enoughForTicks)).isInstanceOf(Verdict.Unsolved.class);

        StringBuilder flood = new StringBuilder("{tick: 0, select: 'none'}");
        for (int tick = 1; tick < 100; tick++) {
            flood.append(",").append(repeated("{tick: " + tick + ", select: 'all'}", 64));
        }
        assertThat(LEVEL.verify(Maps.solution(flood.toString()), new Budget(800_000))
                        .toTree())
                .containsEntry("reason", "over-budget");
    }

    @Test
    void aMalformedInputIsNamedByItsPath() {
        Map.of(
                        "{tick: 0}",
                        "inputs[0]: An input needs exactly one of",
                        "{tick: 0, select: 0, send: 1}",
                        "exactly one of",
                        "{tick: -1, send: 1}",
                        "inputs[0].tick",
                        "{tick: 0, select: 'al'}",
                        "Did you mean \"all\"?",
                        "{tick: 0, select: [1, 2]}",
                        "[x, y, radius]",
                        "{tick: 0, select: 0, most: 5}",
                        "Only send takes most",
                        "{tick: 0, sned: 1}",
                        "Did you mean \"send\"?",
                        repeated("{tick: 0, send: 1}", 20_001),
                        "the limit is 20000")
                .forEach((inputs, words) ->
                        assertThatThrownBy(() -> Maps.solution(inputs)).hasMessageContaining(words));
    }

    @Test
    void aSolutionSurvivesItsCanonicalTree() {
        OrbitSolution solution = Maps.solution(
                ATTACK + ", {tick: '1', add: [1, -2, 3]}, {tick: 2, SELECT: '0'}, {tick: 2, send: [5, 6], most: 7}");

        assertThat(Games.readSolution(Orbit.GAME, Games.toTree(solution))).isEqualTo(solution);
    }

    private static String repeated(String input, int times) {
        return String.join(",", Collections.nCopies(times, input));
    }

    private static Verdict verify(String inputs) {
        return LEVEL.verify(Maps.solution(inputs), Budget.standard());
    }

    private static void refused(String inputs, String reason, String words) {
        Verdict.Illegal verdict = (Verdict.Illegal) LEVEL.verify(Maps.solution(inputs), new Budget(0));
        assertThat(verdict.reason()).isEqualTo(reason);
        assertThat(verdict.message()).contains(words);
    }
}
