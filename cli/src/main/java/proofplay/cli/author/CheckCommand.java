package proofplay.cli.author;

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
import proofplay.rules.Level;

/** Validates levels. */
@Command(name = "check", description = "Validate level files.")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Parameters(arity = "1..*", paramLabel = "LEVEL")
    List<Path> files = new ArrayList<>();

    record Valid(boolean valid, String game, String title, String fingerprint) {}

    @Override
    public Integer call() {
        int exit = 0;
        for (Path file : files) {
            try {
                byte[] bytes = encoding.read(FileKind.LEVEL, file);
                Level level = output.warnAbout(file, GameFiles.readLevel(bytes));
                warnIfUnpublishable(file, bytes);
                Valid valid = new Valid(true, level.game().id(), level.info().title(), Fingerprint.of(level));
                output.result(valid, file + ": valid " + level.game().name() + " level \"" + valid.title() + "\"");
            } catch (InvalidFileException e) {
                exit = output.invalid(file, e.errors());
            }
        }
        return exit;
    }

    /** Such a level is still valid, since sites hold some from before those rules. */
    private static void warnIfUnpublishable(Path file, byte[] bytes) {
        try {
            GameFiles.readNewLevel(bytes);
        } catch (InvalidFileException e) {
            e.errors()
                    .forEach(error ->
                            System.err.println(file + ": warning: it cannot be published: " + error.describe()));
        }
    }
}
