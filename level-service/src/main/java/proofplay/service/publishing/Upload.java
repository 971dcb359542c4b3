package proofplay.service.publishing;

import static proofplay.api.text.English.mark;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Parsed;
import proofplay.rules.Fingerprint;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Input;

/** An author's files, read and found well formed, with both as canonical JSON. Without a solution, the solver looks for one. */
public record Upload(
        Level level,
        String content,
        String fingerprint,
        @Nullable String solution,
        String changelog,
        List<String> warnings,
        Provenance provenance) {
    public static final int MAX_CHANGELOG = 1000;

    /**
     * Where its details came from, which {@link DetailsMerge} goes by at the next upload.
     *
     * @param fromFile false if they began as those of an earlier version
     * @param sentDetails what the author sent, as JSON, if it has others
     */
    public record Provenance(boolean fromFile, @Nullable String sentDetails) {}

    /** New files, whose words are held to the rules for members' text. */
    public static Upload read(GameRegistry games, byte[] levelFile, byte[] solutionFile, @Nullable String changelog) {
        Parsed<Level> parsed = GameFiles.readNewLevel(games, levelFile);
        String solution = solutionFile.length == 0
                ? null
                : GameFiles.toJson(GameFiles.readSolution(parsed.value().game(), solutionFile)
                        .value());
        Level level = parsed.value();
        return new Upload(
                level,
                GameFiles.toJson(level),
                Fingerprint.of(level),
                solution,
                Input.text(mark("changelog"), changelog, MAX_CHANGELOG),
                parsed.warnings(),
                new Provenance(true, null));
    }

    /** A stored version's board with these words, which are not judged again. */
    static Upload of(VersionFiles stored, Level level, String changelog) {
        return new Upload(
                level,
                GameFiles.toJson(level),
                stored.fingerprint(),
                stored.solution(),
                changelog,
                List.of(),
                new Provenance(false, null));
    }

    /** The same board with other details. */
    Upload with(Level reworded, Provenance from) {
        String file = reworded.info().equals(level.info()) ? content : GameFiles.toJson(reworded);
        return new Upload(reworded, file, fingerprint, solution, changelog, warnings, from);
    }

    /** The hash of the package that read it; null in a built-in game. */
    public @Nullable String rules() {
        return InstalledGames.hashOf(level.game());
    }
}
