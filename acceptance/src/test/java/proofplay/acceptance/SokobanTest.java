package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Moves;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solvers;
import proofplay.testing.Samples;
import proofplay.view.Looks;
import proofplay.view.Preferences;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Workbench;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;
import proofplay.wasm.Inspection;

/** The rules, the reader and the editor of examples/sokoban. It is here because it needs a compiler. */
class SokobanTest {
    private static final String FIRST = "#####\n#@$.#\n#####\n";
    private static final String SECOND = "######\n#@$ .#\n######\n";

    private static GamePackage sokoban;

    @BeforeAll
    static void build() throws IOException {
        sokoban = GamePackage.read(Examples.file("sokoban"));
    }

    @Test
    void itPassesItsChecksAndItsStartersSolutionsAreTheShortest() {
        assertThat(Inspection.of(sokoban)).allMatch(Inspection.Finding::passed).hasSizeGreaterThan(6);
        for (GamePackage.Starter starter : sokoban.starters()) {
            Level level = GameFiles.readLevel(sokoban.games(), starter.level()).value();
            assertThat(solve(level))
                    .isEqualTo(((Moves) GameFiles.readSolution(sokoban.game(), starter.solution())
                                            .value())
                                    .length() + " moves");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '######/#@ $.#/######'              | rR   | {verdict=solved, metrics={moves=2, pushes=1}}
            '######/#@_$.#/######'              | Rr   | moves=2, pushes=1
            '######/#@ $.#/######'              | r    | unsolved
            '######/#@ $.#/######'              | u    | Move 1 is not allowed. A wall is in the way.
            '#######/#@$$..#/#######'           | r    | That box is blocked.
            ' ###/#@$.#/ ###'                   | r    | moves=1
            '$ . $//#####/#@$.#  */#####'       | r    | moves=1
            '#######/#.$@**/#######'            | l    | moves=1
            '#######/#     #/#@*   #/#######'   | u    | unsolved
            '#######/#     #/#@*   #/#######'   | rurrdl | moves=6, pushes=2
            '#####/#@$. /#####'                 | r    | The pusher can leave the board.
            '#####/#@$.#/##@##'                 | r    | board[2][2]: This is a second pusher.
            '#####/#@$x#/#####'                 | r    | board[1][3]: This is no sign of Sokoban.
            '#####/# $.#/#####'                 | r    | no pusher
            '######/#@$$.#/######'              | r    | boxes: 2, goals: 1
            """)
    void aBoardIsReadAndPlayedByTheRules(String rows, String moves, String expected) {
        String result;
        try {
            result = verify(level(rows), moves).toTree().toString();
        } catch (InvalidTreeException e) {
            result = e.getMessage();
        }
        assertThat(result).contains(expected);
    }

    @Test
    void aBoardHasUpToAHundredCellsASideAndIsKnownAgainMirroredOrDecorated() {
        String largest = "#".repeat(100) + "/#@$." + " ".repeat(95) + "#/" + ("#" + " ".repeat(98) + "#/").repeat(97)
                + "#".repeat(100);

        assertThat(solve(level(largest))).isEqualTo("1 moves");
        assertThatThrownBy(() -> level(largest + "/#")).hasMessageContaining("the limit is 100 by 100");
        assertThat(Stream.of("######/#@ $.#/######", "  ####  */ #.$-@#/  ####", "###/#@#/# #/#$#/#.#/###")
                        .map(rows -> Fingerprint.of(level(rows)))
                        .distinct())
                .hasSize(1);
        assertThat(Fingerprint.of(level("######/# @$.#/######")))
                .isNotEqualTo(Fingerprint.of(level("######/#@ $.#/######")));
    }

    /** Each is won by one push, so whatever fails has run out of instructions on the rest of the board. */
    @ParameterizedTest
    @CsvSource({"30, 400", "55, 99", "100, 29", "100, 99", "100, 2000", "100, 5000", "100, 9000"})
    void aCrowdedBoardIsReadAndSearchedWithinTheLimits(int side, int boxes) {
        int inner = side - 2;
        List<String> signs = new ArrayList<>(Collections.nCopies(inner * inner - 3, " "));
        Collections.fill(signs.subList(0, boxes), "*");
        Collections.shuffle(signs, new Random(boxes));
        signs.addAll(inner * (inner / 2), List.of("@", "$", "."));
        String wall = "#".repeat(side);
        Level level = level(IntStream.range(0, inner)
                .mapToObj(y -> String.join("", signs.subList(inner * y, inner * (y + 1))))
                .collect(Collectors.joining("#/#", wall + "/#", "#/" + wall)));

        assertThat(Fingerprint.of(level)).isNotEmpty();
        assertThat(solve(level)).isEqualTo("1 moves");
    }

    @Test
    void theSearchAgreesWithAPlainOneOnRandomBoards() {
        Random random = new Random(1);
        int solvable = 0;
        for (int i = 0; i < 150; i++) {
            List<String> signs =
                    new ArrayList<>(List.of((i % 2 == 0 ? "@$$..##         " : "@$*.##          ").split("", 16)));
            Collections.shuffle(signs, random);
            String rows = IntStream.range(0, 4)
                    .mapToObj(y -> String.join("", signs.subList(4 * y, 4 * y + 4)))
                    .collect(Collectors.joining("#/#", "######/#", "#/######"));
            try {
                PackagedLevel level = (PackagedLevel) level(rows);
                String expected = breadthFirst(level.start());
                assertThat(solve(level)).as(rows).isEqualTo(expected);
                solvable += expected.endsWith("moves") ? 1 : 0;
            } catch (InvalidTreeException wallsCutItInTwo) {
                assertThat(wallsCutItInTwo).hasMessageContaining("box");
            }
        }
        assertThat(solvable).isBetween(3, 140);
    }

    static Stream<Arguments> collections() {
        return Stream.of(
                arguments(
                        "; Set\n; Author: Ann\n\n; 1\n\n" + FIRST + "\n; 2 'Two'\n\n" + SECOND, "Set 1/Ann/, Two/Ann/"),
                arguments(
                        "Title: Set\nAuthor: Ann\n\n" + FIRST + "Title: One\nAuthor: Bo\n\n" + SECOND + "Title: Two\n",
                        "One/Bo/, Two/Ann/"),
                arguments(
                        "Title: Set\nAuthor: Ann\n\nTitle: One\n" + FIRST + "\nTitle: Two\nAuthor: Bo\n" + SECOND,
                        "One/Ann/, Two/Bo/"),
                arguments("Title: Set\nAuthor: Ann\n\n" + FIRST + "\n" + SECOND, "Set 1/Ann/, Set 2/Ann/"),
                arguments(FIRST + "; One\n\n" + SECOND + "; Dull\n", "One//, Dull//"),
                arguments("Level 1\n" + FIRST + "Level 2\n" + SECOND, "Level 1//, Level 2//"),
                arguments(
                        "One\n\n" + FIRST + "Author: Bo\n\nSolution\nR\n\nTwo\n\n" + SECOND
                                + "\nSavegame\nR\nSolution/Moves 2/2\nR\nR\n",
                        "One/Bo/r, Two//rr"),
                arguments(
                        "5#|#@$.#|5#\nTitle: One\nSolution: R\n\n6#|#pb-.#|\n6#\nTitle: Two\n2R\n", "One//r, Two//rr"),
                arguments(("#1\n" + FIRST + "\n#####\n\n#2\n *** \n-\n" + SECOND).replace("\n", "\r"), "#1//, #2//"),
                arguments(
                        FIRST + "Title: One\nComment:\n#@$.#\nComment-End:\n\n" + SECOND + "Title: Two\nSolution\nLL\n",
                        "One//, Two//"),
                arguments("""
                        <?xml version="1.0"?><SokobanLevels><Title>Set</Title><!-- <Level> -->
                        <LevelCollection Copyright="Ann &amp; Al"><Level Id="1"><L>#####</L><L>#@$.#</L><L>&#35;####</L></Level>
                        <Level Copyright='Bo' Id="a > b"><L>*</L><L/><L><![CDATA[######]]></L><L>#@$ .#</L><L>######</L></Level></LevelCollection></SokobanLevels>""", "Set 1/Ann & Al/, a > b/Bo/"));
    }

    @ParameterizedTest
    @MethodSource("collections")
    void aCollectionGivesItsTitlesAuthorsAndSolutionsHoweverItIsLaidOut(String text, String expected) {
        for (Charset encoding : List.of(UTF_8, StandardCharsets.UTF_16)) {
            List<Conversion.Board> boards = Conversion.of(
                            sokoban.game(), GameFiles.collectionText(text.getBytes(encoding), ""))
                    .boards();

            assertThat(boards.stream().map(SokobanTest::describe).collect(Collectors.joining(", ")))
                    .isEqualTo(expected);
            assertThat(boards)
                    .map(board -> Fingerprint.of(board.level()))
                    .containsExactly(
                            Fingerprint.of(level(FIRST.replace('\n', '/'))),
                            Fingerprint.of(level(SECOND.replace('\n', '/'))));
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, François Marquès", "windows-1251, Евгений Григорьев", "ISO-8859-2, Łukasz"})
    void anAuthorsNameSurvivesAnOldCodePage(String encoding, String name) {
        String text = encoding.startsWith("ISO")
                ? "<?xml version='1.0' encoding='ISO-8859-2'?><SokobanLevels><Level Copyright='" + name
                        + "'><L>5#|#@$.#|5#</L></Level></SokobanLevels>"
                : FIRST + "Title: One\nAuthor: " + name;

        Conversion.Board board = Conversion.of(
                        sokoban.game(),
                        GameFiles.collectionText(
                                text.getBytes(Charset.forName(encoding)), encoding.startsWith("ISO") ? "" : encoding))
                .boards()
                .getFirst();

        assertThat(OutsideGame.authorOf(board.level())).isEqualTo(name);
    }

    @Test
    void damagedWordsAndAnOldEndOfFileCostNoBoard() {
        Conversion read = Conversion.of(
                sokoban.game(),
                "Collection: Ca\uFFFDa\n\n" + FIRST + "Title: One\nAuthor: Fran\uFFFDois\u0081\n\u001A");

        assertThat(read.title()).isEqualTo("Ca?a");
        assertThat(read.boards()).singleElement().satisfies(board -> {
            assertThat(OutsideGame.authorOf(board.level())).isEqualTo("Fran?ois?");
            assertThat(board.level().info().description()).isEmpty();
            assertThat(board.warning()).isEqualTo("Its author had damaged characters, which were replaced.");
        });
    }

    @Test
    void aDamagedCollectionNeverTrapsTheReader() {
        Random random = new Random(2);
        List<String> texts = collections().map(row -> (String) row.get()[0]).toList();
        long levels = 0;
        for (int i = 0; i < 300; i++) {
            StringBuilder text = new StringBuilder(texts.get(i % texts.size()));
            for (int changes = 0; changes < 3; changes++) {
                text.setCharAt(random.nextInt(text.length()), "#@$\n |(9):;&\t".charAt(random.nextInt(13)));
            }
            try {
                levels += Conversion.of(sokoban.game(), text.toString()).boards().stream()
                        .filter(board -> board.level() != null)
                        .count();
            } catch (IllegalArgumentException e) {
                assertThat(e).as(text.toString()).hasMessageContaining("The XML ends within a tag");
            }
        }
        assertThat(levels).isGreaterThan(100);
    }

    @Test
    void inTheEditorSignsShareCellsOnePusherMovesAndAProblemIsMarkedOnItsCell() {
        Workbench bench =
                Looks.of(sokoban.game()).workbench(Preferences.DEFAULT).orElseThrow();
        BiFunction<Sketch, String, Sketch> put = (sketch, what) -> {
            Spot spot = new Spot(Integer.parseInt(what.substring(what.indexOf(' ') + 1)), 2);
            Tool tool = bench.tools(sketch).stream()
                    .filter(each -> what.startsWith(each.name()))
                    .findFirst()
                    .orElseThrow();
            return ((Change.Made) tool.brush().apply(sketch, spot, spot)).sketch();
        };
        Function<Sketch, Object> row = sketch -> ((List<?>) sketch.content().get("board")).get(2);

        Sketch stacked = put.apply(put.apply(put.apply(bench.start(), "Goal 3"), "Pusher 5"), "Box 1");
        Set<Part> box = stacked.parts().stream()
                .filter(part -> part.name().equals("Box") && part.box().centerX() == 3)
                .collect(Collectors.toSet());
        Sketch open = put.apply(stacked, "Goal 7");

        assertThat(row.apply(stacked)).isEqualTo("#$ * + #");
        assertThat(stacked.problems()).isEmpty();
        assertThat(row.apply(((Change.Made) stacked.move(box, 1, 0)).sketch())).isEqualTo("#$ .$+ #");
        assertThat(row.apply(put.apply(stacked, "Wall -2"))).isEqualTo("# #$ * + #");
        assertThat(open.problems())
                .singleElement()
                .matches(problem ->
                        problem.part().box().centerX() == 5 && problem.words().contains("can leave"));
    }

    @Test
    void everyPublishedBoardConvertsAndEachPublishedSolutionIsTheShortestAndWins() throws IOException {
        Map<String, Integer> counts = Map.of(
                "Microban.txt",
                155,
                "Microban_II.txt",
                135,
                "microban.slc",
                155,
                "SokEvo.sok",
                107,
                "dh5.sok",
                20,
                "Disciple.sok",
                50,
                "boxoban-hard-000.txt",
                1000);
        Map<String, List<Level>> levels = new HashMap<>();
        for (String name : counts.keySet()) {
            levels.put(
                    name,
                    Examples.boards(sokoban, Examples.collections().resolve(name)).stream()
                            .map(Conversion.Board::level)
                            .toList());
            assertThat(levels.get(name)).as(name).hasSize(counts.get(name)).doesNotContainNull();
        }

        assertThat(levels.get("microban.slc"))
                .map(Fingerprint::of)
                .isEqualTo(
                        levels.get("Microban.txt").stream().map(Fingerprint::of).toList());
        for (String[] row : Examples.microbanSolutions()) {
            Level level = levels.get("Microban.txt").get(Integer.parseInt(row[0]) - 1);
            assertThat(((Verdict.Solved) verify(level, row[2])).metrics())
                    .as(row[0])
                    .containsEntry("moves", Long.valueOf(row[1]))
                    .containsEntry(
                            "pushes",
                            row[2].chars().filter(Character::isUpperCase).count());
            if (Integer.parseInt(row[0]) <= 60) {
                assertThat(solve(level)).as(row[0]).isEqualTo(row[1] + " moves");
            }
        }
    }

    /** By single steps, with no bound and no leaps. */
    private static String breadthFirst(Simulation simulation) {
        byte[] start = new byte[simulation.stateBytes()];
        simulation.save(start);
        Set<String> seen = new HashSet<>();
        List<byte[]> layer = List.of(start);
        for (int moves = 1; !layer.isEmpty(); moves++) {
            List<byte[]> next = new ArrayList<>();
            for (int i = 0; i < 4 * layer.size(); i++) {
                simulation.restore(layer.get(i / 4));
                if (simulation.step(i % 4) == Simulation.Status.WON) {
                    return moves + " moves";
                }
                byte[] state = start.clone();
                simulation.save(state);
                if (seen.add(Arrays.toString(state))) {
                    next.add(state);
                }
            }
            layer = next;
        }
        return "unsolvable";
    }

    private static String solve(Level level) {
        return switch (Solvers.of(level.game()).orElseThrow().solve(level, Effort.of(Samples.PATIENCE))) {
            case Outcome.Solved solved -> solved.metrics().get("moves") + (solved.optimal() ? " moves" : " unproved");
            case Outcome.Unsolvable none -> "unsolvable";
            case Outcome.Unknown unknown -> unknown.reason();
        };
    }

    private static String describe(Conversion.Board board) {
        assertThat(board.errors()).isEmpty();
        return board.title() + "/" + OutsideGame.authorOf(board.level()) + "/"
                + (board.solution() == null ? "" : board.solution().content().get("moves"));
    }

    private static Level level(String rows) {
        return sokoban.games()
                .readLevel(
                        Map.of("format", 1, "game", "sokoban", "title", "Any", "board", List.of(rows.split("/", -1))));
    }

    private static Verdict verify(Level level, String moves) {
        return level.verify(
                Games.readSolution(sokoban.game(), Map.of("format", 1, "game", "sokoban", "moves", moves)),
                Budget.standard());
    }
}
