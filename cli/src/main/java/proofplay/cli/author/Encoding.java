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
            description = "The encoding of files that are not Unicode, such as Windows-1250 or Shift_JIS.")
    String name = "";

    /** A file's bytes, as UTF-8 if an encoding is named. */
    public byte[] read(FileKind kind, Path file) {
        return GameFiles.toUtf8(kind, GameFiles.bytes(kind, file), name);
    }

    public String collectionText(byte[] bytes) {
        return GameFiles.collectionText(bytes, name);
    }

    /** For a file that was found in a folder, which may hold files of both kinds: the name holds only if it is not Unicode. */
    public Encoding unlessUnicode(byte[] bytes) {
        return GameFiles.isUnicode(bytes) ? new Encoding() : this;
    }

    public Parsed<Level> level(GameRegistry games, Path file) {
        return GameFiles.readLevel(games, read(FileKind.LEVEL, file));
    }

    public Parsed<Solution> solution(Game game, Path file) {
        return GameFiles.readSolution(game, read(FileKind.SOLUTION, file));
    }
}
