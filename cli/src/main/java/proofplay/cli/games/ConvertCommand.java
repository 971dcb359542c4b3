package proofplay.cli.games;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.cli.author.Encoding;
import proofplay.cli.author.Output;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.packaged.OutsideGame;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Writes a collection's boards as level files, never over a different file. */
@Command(name = "convert", description = "Turn a community's collection file into level files.")
public final class ConvertCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Parameters(paramLabel = "COLLECTION")
    Path collection = Path.of("");

    @Option(
            names = "--game",
            paramLabel = "FILE",
            required = true,
            description = "The package of the game that reads it.")
    Path game = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true)
    Path out = Path.of("");

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Written(
            boolean valid,
            String game,
            String title,
            String fingerprint,
            String author,
            String file,
            String solution) {}

    @Override
    public Integer call() throws IOException {
        List<Conversion.Board> boards = Batches.convert(GamePackage.read(game).game(), collection, encoding)
                .boards();
        if (boards.isEmpty()) {
            throw new IOException(collection + " holds no board.");
        }
        Files.createDirectories(out);
        int digits = Math.max(3, String.valueOf(boards.size()).length());
        int exit = 0;
        for (int i = 0; i < boards.size(); i++) {
            Path file = out.resolve(Batches.stem(collection) + "-"
                    + "0".repeat(digits - String.valueOf(i + 1).length()) + (i + 1) + ".json");
            Conversion.Board board = boards.get(i);
            if (board.level() == null) {
                exit = output.invalid(collection + ", board " + (i + 1) + " \"" + board.title() + "\"", board.errors());
            } else {
                write(file, board.level(), board);
            }
        }
        return exit;
    }

    private void write(Path file, Level level, Conversion.Board board) throws IOException {
        save(
                file,
                Json.MAPPER
                        .writer()
                        .with(new DefaultPrettyPrinter().withArrayIndenter(new DefaultIndenter("  ", "\n")))
                        .writeValueAsString(Games.toTree(level)));
        Path solution = GameFiles.solutionBeside(file);
        if (board.solution() != null) {
            save(solution, GameFiles.toJson(board.solution()));
        }
        if (!board.warning().isEmpty()) {
            System.err.println(file + ": warning: " + board.warning());
        }
        output.result(
                new Written(
                        true,
                        level.game().id(),
                        board.title(),
                        Fingerprint.of(level),
                        OutsideGame.authorOf(level),
                        file.toString(),
                        board.solution() == null ? "" : solution.toString()),
                file + ": \"" + board.title() + "\"" + (board.solution() == null ? "" : ", with its solution"));
    }

    private static void save(Path file, String text) throws IOException {
        byte[] content = (text + "\n").getBytes(UTF_8);
        if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content)) {
            throw new IOException(file + " exists with other content; move it, or choose another folder with --out.");
        }
        Files.write(file, content);
    }
}
