package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.rules.packaged.OutsideGame;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;

/** Which board the Sokoban example gives each line of a collection to. In these texts, {@code %} is a board, and a slash ends a line. */
class SokobanTitlesTest {
    private static GamePackage sokoban;

    @BeforeAll
    static void build() throws IOException {
        sokoban = GamePackage.read(Examples.file("sokoban"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            One/%/Two/%/Three/%/Four/%Title: Last/             | One, Two, Three, Last
            One//%/Two//%/Three//%/Four//%/Title: Last/        | One, Two, Three, Last
            One/%Two/%Three/%Four/%Title: Four/                | One, Two, Three, Four
            Maze: the return/%/Maze: the end/%                 | Maze: the return, Maze: the end
            %Maze: the return//%Title: Maze: the end/          | Maze: the return, Maze: the end
            One//%/Two//%/The End/                             | One, Two
            Set//%/; 1//%/; 2/                                 | Set 1, Set 2
            ; 1//%; 2//%; 3//%                                 | Level 1, Level 2, Level 3
            Title: Set//%Title: One//%                         | One, Set 2
            Title: One/%Nice//Title: Two/%Good/                | One, Two
            %/One//%/%/Three/                                  | One, Level 2, Three
            %ID: 7/Date: 2001//%Difficulty: hard/(c) 2001 Ann/ | Level 1, Level 2
            """)
    void eachBoardKeepsItsOwnTitle(String text, String titles) {
        assertThat(read(text).boards()).map(Conversion.Board::title).containsExactly(titles.split(", ", -1));
    }

    @Test
    void oneFileMayMixEveryWayOfPlacingATitle() {
        List<String> ways = List.of("NAME/%/", "NAME//%/", "Title: NAME/%/", "%Title: NAME//", "%NAME//");
        for (String first : ways) {
            for (String second : ways) {
                for (String third : ways) {
                    String text = "Title: Set//" + first.replace("NAME", "One") + second.replace("NAME", "Two")
                            + third.replace("NAME", "Three");
                    assertThat(read(text).boards())
                            .as(text)
                            .map(Conversion.Board::title)
                            .containsExactly("One", "Two", "Three");
                }
            }
        }
    }

    @Test
    void copyrightLinesAndASecondNameAreKept() {
        Conversion read = read(
                "Title: Set/Author: Ann/Copyright: 2001 Acme//Alpha/%Title: One/Author: Jo/Copyright: 1999 Jo//Two/%");

        assertThat(read.notes()).isEqualTo("Copyright: 2001 Acme");
        assertThat(read.boards())
                .extracting(
                        Conversion.Board::title,
                        board -> OutsideGame.authorOf(board.level()),
                        board -> board.level().info().description())
                .containsExactly(
                        tuple("One", "Jo", "Alpha\nCopyright: 1999 Jo"), tuple("Two", "Ann", "Copyright: 2001 Acme"));
    }

    @Test
    void aTitleThatIsCutSaysSo() {
        assertThat(read("%Title: " + "Long ".repeat(40)).boards().getFirst().warning())
                .startsWith("Its title was cut to the limit of");
    }

    private static Conversion read(String text) {
        return Conversion.of(
                sokoban.game(), text.replace("%", "#####/#@$.#/#####/").replace('/', '\n'));
    }
}
