package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.solvers.Solvers;
import proofplay.wasm.GamePackage;

/** One game's starter levels, in the order of their file names. */
public record Campaign(Game game, List<Stage> stages) {
    /** {@code number} counts from 1. */
    public record Stage(int number, Level level, String fingerprint, Supplier<Optional<Solution>> solution) {
        /** What the solution beside the level achieves; empty if there is none. It replays that solution. */
        public Map<String, Long> par() {
            if (solution.get().map(own -> level.verify(own, Budget.standard())).orElse(null)
                    instanceof Verdict.Solved solved) {
                return Solvers.of(level.game())
                        .map(solver -> solver.par(solved.metrics()))
                        .orElse(solved.metrics());
            }
            return Map.of();
        }
    }

    /** Reads {@code levels/GAME}, leaving out with a notice any file that is not a level. */
    public static Campaign read(Path levels, Game game, Consumer<String> notices) throws IOException {
        List<Stage> stages = new ArrayList<>();
        Path folder = levels.resolve(game.id());
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.filter(each -> each.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                try {
                    Level level = GameFiles.readLevel(file).value();
                    stages.add(new Stage(
                            stages.size() + 1,
                            level,
                            Fingerprint.of(level),
                            () -> Optional.of(GameFiles.solutionBeside(file))
                                    .filter(Files::exists)
                                    .map(beside ->
                                            GameFiles.readSolution(game, beside).value())));
                } catch (InvalidFileException e) {
                    notices.accept(tr("{0} cannot be played. {1}", file.getFileName(), String.valueOf(e.getMessage())));
                }
            }
        }
        return new Campaign(game, stages);
    }

    /** A package's starter levels. One that cannot be read is left out, with a notice. */
    public static Campaign of(GamePackage file, Consumer<String> notices) {
        List<Stage> stages = new ArrayList<>();
        for (GamePackage.Starter starter : file.starters()) {
            try {
                Level level = GameFiles.readLevel(file.games(), starter.level()).value();
                stages.add(new Stage(
                        stages.size() + 1,
                        level,
                        Fingerprint.of(level),
                        () -> Optional.of(starter.solution())
                                .filter(bytes -> bytes.length > 0)
                                .map(bytes -> GameFiles.readSolution(file.game(), bytes)
                                        .value())));
            } catch (InvalidFileException e) {
                notices.accept(tr("{0} cannot be played. {1}", starter.name(), String.valueOf(e.getMessage())));
            }
        }
        return new Campaign(file.game(), stages);
    }

    public long beaten(Progress progress) {
        return stages.stream()
                .filter(stage -> progress.best(game, stage.fingerprint()).isPresent())
                .count();
    }

    /** The first stage not yet beaten, or the last when all are. */
    public Optional<Stage> current(Progress progress) {
        return stages.stream()
                .filter(stage -> progress.best(game, stage.fingerprint()).isEmpty() || stage.number() == stages.size())
                .findFirst();
    }

    public Optional<Stage> after(Stage stage) {
        return stages.stream().skip(stage.number()).findFirst();
    }
}
