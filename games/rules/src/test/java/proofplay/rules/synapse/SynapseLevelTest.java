package proofplay.rules.synapse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.rules.Budget;
import proofplay.rules.Verdict;
import proofplay.rules.tree.InvalidTreeException;

class SynapseLevelTest {
    private static final String SQUARE = """
            width: 3, height: 3, walls: [], links: [], nodes: [
              {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive'},
              {id: 'hop', type: 'relay', at: [1, 0]},
              {id: 'flip', type: 'inverter', at: [0, 1]},
              {id: 'lamp', type: 'bulb', at: [1, 1], charge: 'positive'}]""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id: 'hop'      | id: 'sun'                | nodes[1].id: The id "sun" is used twice
            [1, 0]         | [3, 0]                   | nodes[1].at: The slot [3, 0] is off the board
            walls: []      | walls: [[1, 1]]          | nodes[3].at: The slot [1, 1] is already taken by a wall
            'bulb'         | 'emitter'                | nodes: A level needs at least one bulb
            'relay'        | 'realy'                  | nodes[1].type: Unknown word "realy". Did you mean "relay"?
            'relay'        | 'relay', outputs: 9      | nodes[1].outputs: Expected a whole number from 1 to 8
            'relay'        | 'xor', inputs: 5         | nodes[1].inputs: Expected a whole number from 2 to 4
            'relay'        | 'relay', inputs: 2       | nodes[1].inputs: For the type relay this is always 1
            width: 3       | width: 33                | width: Expected a whole number from 1 to 32
            links: []      | links: [['sun', 'lamp']] | links: The level is already solved
            links: []      | links: [['lamp', 'sun']] | links[0]: The starting position is illegal (over-capacity)
            """)
    void anInvalidLevelIsRefusedAtItsFault(String sound, String faulty, String message) {
        assertThatThrownBy(() -> Boards.level(SQUARE.replace(sound, faulty)))
                .isInstanceOf(InvalidTreeException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void diagonalsCrossBetweenSlots() {
        assertThat(verdict(SQUARE, "links: [['sun', 'lamp'], ['hop', 'flip']]").toTree())
                .containsEntry("reason", "crossing");
    }

    @Test
    void aDiagonalSlipsBetweenTwoWalls() {
        String walled = SQUARE.replace("walls: []", "walls: [[2, 1], [1, 2]]");

        assertThat(verdict(walled, "moves: {sun: [2, 2]}, links: [['sun', 'lamp']]"))
                .isInstanceOf(Verdict.Solved.class);
    }

    @Test
    void nodesMaySwapAndOneThatStaysHasNotMoved() {
        assertThat(verdict(SQUARE, "moves: {hop: [0, 1], flip: [1, 0], sun: [0, 0]}, links: [['sun', 'lamp']]"))
                .isEqualTo(new Verdict.Solved(Map.of("moves", 2L, "links", 1L, "ticks", 1L)));
    }

    @Test
    void aGateWithAnInputUnlinkedNeverFires() {
        String gated = SQUARE.replace("'inverter'", "'or'");

        assertThat(verdict(
                                gated,
                                "moves: {lamp: [2, 0], sun: [0, 2]}, links: [['sun', 'flip'], ['flip', 'hop'], ['hop', 'lamp']]")
                        .toTree())
                .containsEntry("verdict", "unsolved");
    }

    private static Verdict verdict(String level, String solution) {
        return Boards.level(level).verify(Boards.solution(solution), Budget.standard());
    }
}
