package proofplay.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.text.MemberText;
import proofplay.api.wire.FileError;
import proofplay.rules.Budget;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;

/** What a game's reader makes of one of its community's collections. {@code title} and {@code notes} are empty if the file has none. */
public record Conversion(String title, String notes, List<Board> boards) {
    public static final int MAX_BYTES = 2 << 20;

    private static final int MOST_BOARDS = 20_000;
    private static final String LEFT_OUT = "Its solution does not win, and is left out. ";

    /** Old files end in Ctrl-Z, or are padded with zeros. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cntrl}&&[^\\t\\n\\r]]");

    /**
     * One board: a level, or else the errors that keep it from being one.
     *
     * @param solution only one that wins
     * @param warning why a solution was left out or a text was changed, or empty
     */
    public record Board(
            String title,
            @Nullable Level level,
            List<FileError> errors,
            @Nullable Solution solution,
            String warning) {
        public static Board of(Level level, String warning) {
            return new Board(level.info().title(), level, List.of(), null, warning);
        }

        public static Board solved(Level level, Solution solution) {
            Verdict verdict = level.verify(solution, Budget.standard());
            return verdict instanceof Verdict.Solved
                    ? new Board(level.info().title(), level, List.of(), solution, "")
                    : of(level, LEFT_OUT + verdict.toTree().get("message"));
        }
    }

    /** Throws {@link IllegalArgumentException} if the game has no reader, or that fails. */
    public static Conversion of(PackagedGame game, String text) {
        if (!game.exports(Export.CONVERT)) {
            throw new IllegalArgumentException(game.name() + " has no reader of collections.");
        }
        byte[] source = CONTROLS.matcher(text).replaceAll(" ").getBytes(UTF_8);
        List<List<String>> found = new ArrayList<>();
        List<String> about = new ArrayList<>(List.of(""));
        try {
            Sandbox sandbox = game.sandbox();
            sandbox.call(Export.CONVERT, 0, 0, 0, (function, arguments) -> {
                int first = (int) arguments[0];
                int second = (int) arguments[1];
                if (function == Import.SOURCE) {
                    return sandbox.give(source, first, second);
                } else if (function == Import.SAY) {
                    about.set(0, sandbox.text(first, MAX_BYTES));
                } else if (found.size() == MOST_BOARDS) {
                    throw Trap.flood(MOST_BOARDS + " levels in one collection");
                } else {
                    found.add(List.of(
                            sandbox.text(first, MAX_BYTES), second == 0 ? "" : sandbox.text(second, MAX_BYTES)));
                }
                return 0;
            });
        } catch (Trap trap) {
            throw new IllegalArgumentException("The collection cannot be read. " + trap.getMessage(), trap);
        }
        String[] words = (about.getFirst() + "\n").split("\n", 2);
        return new Conversion(
                MemberText.mended(MemberText.tidyLine(words[0])),
                MemberText.mended(MemberText.tidy(words[1])),
                IntStream.range(0, found.size())
                        .parallel()
                        .mapToObj(i -> board(
                                game,
                                "Level " + (i + 1),
                                found.get(i).getFirst(),
                                found.get(i).getLast()))
                        .toList());
    }

    /** Cuts a text to so many characters. */
    public static String fit(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    private static Board board(PackagedGame game, String unnamed, String levelText, String solutionText) {
        String title = unnamed;
        try {
            Map<String, Object> tree = complete(game, FileKind.LEVEL, levelText);
            String warning = (fitWords(tree, "title", MemberText::tidyLine, LevelInfo.MAX_TITLE)
                    + fitWords(tree, OutsideGame.AUTHOR, MemberText::tidyLine, OutsideGame.LONGEST_AUTHOR)
                    + fitWords(tree, "description", MemberText::tidy, LevelInfo.MAX_DESCRIPTION));
            title = tree.merge("title", unnamed, (given, otherwise) -> given.equals("") ? otherwise : given)
                    .toString();
            Level level = GameFiles.readNewLevel(
                            GameRegistry.BUILT_IN.with(game), Json.write(tree).getBytes(UTF_8))
                    .value();
            Board board = solutionText.isEmpty() ? Board.of(level, "") : solved(game, level, solutionText);
            return new Board(board.title(), level, List.of(), board.solution(), (warning + board.warning()).strip());
        } catch (InvalidFileException e) {
            // Their lines are those of a text that nobody sees.
            return new Board(
                    title,
                    null,
                    e.errors().stream()
                            .map(error -> new FileError(error.file(), error.path(), null, error.message()))
                            .toList(),
                    null,
                    "");
        }
    }

    /** Makes the text under a key fit to publish, so that it does not cost the board. Gives a warning if it was damaged or cut, and otherwise nothing. */
    private static String fitWords(Map<String, Object> tree, String key, UnaryOperator<String> tidy, int longest) {
        Object given = tree.get(key);
        if (given == null) {
            return "";
        }
        String words = tidy.apply(given.toString());
        String mended = MemberText.mended(words);
        String kept = fit(mended, longest);
        tree.put(key, kept);
        return (mended.equals(words) ? "" : "Its " + key + " had damaged characters, which were replaced. ")
                + (kept.equals(mended) ? "" : "Its " + key + " was cut to the limit of " + longest + " characters. ");
    }

    private static Board solved(PackagedGame game, Level level, String text) {
        try {
            return Board.solved(
                    level,
                    GameFiles.readSolution(
                                    game,
                                    Json.write(complete(game, FileKind.SOLUTION, text))
                                            .getBytes(UTF_8))
                            .value());
        } catch (InvalidFileException e) {
            return Board.of(level, LEFT_OUT + e.errors().getFirst().message());
        }
    }

    private static Map<String, Object> complete(PackagedGame game, FileKind kind, String text) {
        Map<String, Object> tree = new LinkedHashMap<>(Map.of("format", game.format(), "game", game.id()));
        if (GameFiles.readTree(kind, text.getBytes(UTF_8)) instanceof Map<?, ?> given) {
            given.forEach((key, value) -> tree.put(key.toString(), value));
        }
        return tree;
    }
}
