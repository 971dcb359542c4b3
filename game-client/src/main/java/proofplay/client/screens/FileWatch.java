package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.rules.Level;
import proofplay.view.Palette;
import proofplay.view.menu.Mode;

/** Plays a level file, and starts again whenever it is saved with a change. An error covers the last good version. */
final class FileWatch {
    private static final long INTERVAL_MILLIS = 400;

    private final Shell shell;
    private final Path file;
    private final int visit;
    /** Used by one job at a time. */
    private byte @Nullable [] seen;

    private @Nullable Dialog complaint;
    private String complained = "";

    private FileWatch(Shell shell, Path file) {
        this.shell = shell;
        this.file = file;
        visit = shell.visit();
    }

    static void begin(Shell shell, Path file) {
        shell.ui.show(new Splash(shell));
        new FileWatch(shell, file).look();
    }

    private void look() {
        shell.profile
                .jobs()
                .run(
                        () -> shell.visit() == visit,
                        this::read,
                        changed -> {
                            changed.ifPresent(level -> {
                                complained = "";
                                PlayScreen.begin(shell, new Source.File(file, level), new Mode.Solo());
                            });
                            shell.profile.jobs().later(INTERVAL_MILLIS, this::look);
                        },
                        failure -> {
                            complain(Words.of(failure));
                            shell.profile.jobs().later(INTERVAL_MILLIS, this::look);
                        });
    }

    private Optional<Level> read() {
        try {
            byte[] bytes = GameFiles.bytes(FileKind.LEVEL, file);
            if (Arrays.equals(bytes, seen)) {
                return Optional.empty();
            }
            seen = bytes;
            return Optional.of(GameFiles.readLevel(shell.localGames(), bytes).value());
        } catch (InvalidFileException e) {
            seen = null;
            throw e;
        }
    }

    private void complain(String message) {
        if (message.equals(complained)) {
            return;
        }
        complained = message;
        if (complaint != null) {
            complaint.close();
        }
        Dialog dialog = new Dialog(shell.ui, tr("Error in the file"), 820) {
            @Override
            protected void back() {
                shell.back();
            }
        };
        message.lines().limit(6).forEach(line -> dialog.line(new Text(line, 16, Palette.ALARM).lines(3)));
        dialog.say(tr("Save the file again, and it is played at once."));
        dialog.buttons(new Button(tr("Leave level"), shell::back));
        complaint = dialog;
        shell.ui.open(dialog);
    }
}
