package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.RunOrder;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.view.Play;

/** The {@code NAME.solution.json} beside a level's file, which holds the best win of that level. */
public record SolutionFile(Path file, Level level, SaveFiles files) {
    /**
     * Writes a win, unless the file's solution wins the level at least as well. It blocks. A file that cannot be read as a
     * solution is set aside first.
     *
     * @return the metrics of the file's solution, if that stays
     */
    public Optional<Map<String, Long>> offer(Play.Win win) throws IOException {
        Optional<Map<String, Long>> better =
                stored().filter(earlier -> !RunOrder.of(level.game()).beats(win.metrics(), earlier));
        if (better.isEmpty()) {
            SaveFiles.write(file, GameFiles.toJson(win.solution()) + "\n");
        }
        return better;
    }

    /** Empty unless the file holds a win of the level as it is now. */
    private Optional<Map<String, Long>> stored() throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Solution solution = GameFiles.readSolution(level.game(), file).value();
            return level.verify(solution, Budget.standard()) instanceof Verdict.Solved solved
                    ? Optional.of(solved.metrics())
                    : Optional.empty();
        } catch (InvalidFileException unreadable) {
            Path aside = SaveFiles.setAside(file, "damaged");
            if (aside.equals(file)) {
                throw new IOException(unreadable.getMessage(), unreadable);
            }
            files.notices().accept(tr("A damaged file was set aside as {0}.", aside));
            return Optional.empty();
        }
    }
}
