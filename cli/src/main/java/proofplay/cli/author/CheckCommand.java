package proofplay.cli.author;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Fingerprint;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;

/** Validates levels. */
@Command(name = "check", description = "Validate level files.")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Mixin
    GameOption game = new GameOption();

    @Parameters(arity = "1..*", paramLabel = "LEVEL")
    List<Path> files = new ArrayList<>();

    record Valid(boolean valid, String game, String title, String fingerprint) {}

    @Override
    public Integer call() throws IOException {
        GameRegistry games = game.load();
        int exit = 0;
        for (Path file : files) {
            try {
                byte[] bytes = encoding.read(FileKind.LEVEL, file);
                Level level = output.warnAbout(file, GameFiles.readLevel(games, bytes));
                warnIfUnpublishable(games, file, bytes);
                Valid valid = new Valid(true, level.game().id(), level.info().title(), Fingerprint.of(level));
                output.result(valid, file + ": valid " + level.game().name() + " level \"" + valid.title() + "\"");
            } catch (InvalidFileException e) {
                exit = output.invalid(file, e.errors());
            }
        }
        return exit;
    }

    /** Such a level is still valid, since sites hold some from before those rules. */
    private static void warnIfUnpublishable(GameRegistry games, Path file, byte[] bytes) {
        try {
            GameFiles.readNewLevel(games, bytes);
        } catch (InvalidFileException e) {
            e.errors()
                    .forEach(error ->
                            System.err.println(file + ": warning: it cannot be published: " + error.describe()));
        }
    }
}
