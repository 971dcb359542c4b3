package proofplay.cli.author;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Parsed;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/** The encoding of an author's files, where they name one. */
public final class Encoding {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The files' encoding, such as Windows-1251 or Shift_JIS, if it is not Unicode.")
    String name = "";

    /** A file's bytes, as UTF-8 if an encoding is named. */
    public byte[] read(FileKind kind, Path file) {
        return GameFiles.toUtf8(kind, GameFiles.bytes(kind, file), name);
    }

    /** A collection's text. An encoding that is neither named nor clear is guessed. */
    public Parsed<String> guess(byte[] bytes) {
        return GameFiles.guessText(bytes, name);
    }

    public Parsed<Level> level(GameRegistry games, Path file) {
        return GameFiles.readLevel(games, read(FileKind.LEVEL, file));
    }

    public Parsed<Solution> solution(Game game, Path file) {
        return GameFiles.readSolution(game, read(FileKind.SOLUTION, file));
    }
}
