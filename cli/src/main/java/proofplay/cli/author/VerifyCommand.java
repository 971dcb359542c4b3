package proofplay.cli.author;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Verdict;

/** Judges solutions as the server would. */
@Command(name = "verify", description = "Give a verdict for each solution of a level.")
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Mixin
    GameOption game = new GameOption();

    @Parameters(index = "0", paramLabel = "LEVEL")
    Path levelFile = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "SOLUTION")
    List<Path> solutions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        GameRegistry games = game.load();
        try {
            Level level = output.warnAbout(levelFile, encoding.level(games, levelFile));
            return solutions.stream().mapToInt(file -> judge(level, file)).max().orElse(0);
        } catch (InvalidFileException e) {
            return output.invalid(levelFile, e.errors());
        }
    }

    private int judge(Level level, Path file) {
        try {
            Verdict verdict =
                    level.verify(output.warnAbout(file, encoding.solution(level.game(), file)), Budget.standard());
            String words = switch (verdict) {
                case Verdict.Solved solved -> "solved " + solved.metrics();
                case Verdict.Unsolved unsolved -> "unsolved. " + unsolved.message();
                case Verdict.Illegal illegal -> "illegal (" + illegal.reason() + "). " + illegal.message();
            };
            output.result(verdict.toTree(), file + ": " + words);
            return verdict instanceof Verdict.Solved ? 0 : Output.NEGATIVE;
        } catch (InvalidFileException e) {
            return output.invalid(file, e.errors());
        }
    }
}
