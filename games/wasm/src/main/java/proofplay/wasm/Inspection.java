package proofplay.wasm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.view.menu.Figures;
import proofplay.view.packaged.PackagedBinds;

/** Tries a package as the platform will use it. It can find a broken promise, but cannot prove that there is none. */
public final class Inspection {
    private final PackagedGame game;
    private final GameRegistry games;
    private final List<Finding> findings = new ArrayList<>();
    private final Budget budget = Budget.standard();

    /** One thing that was tried, and what came of it. */
    public record Finding(String check, boolean passed, String detail) {}

    /** A promise that the game does not keep. */
    static final class Broken extends RuntimeException {
        Broken(String message) {
            super(message);
        }
    }

    private Inspection(GamePackage file) {
        game = file.game();
        games = file.games();
    }

    public static List<Finding> of(GamePackage file) {
        Inspection inspection = new Inspection(file);
        inspection.check("interface", inspection::abilities);
        inspection.check("controls", inspection::controls);
        inspection.check("editor", inspection::editor);
        for (GamePackage.Starter starter : file.starters()) {
            inspection.check(GamePackage.LEVELS + starter.name(), () -> inspection.starter(starter));
        }
        return inspection.findings;
    }

    private void check(String name, Supplier<String> trial) {
        try {
            findings.add(new Finding(name, true, trial.get()));
        } catch (Broken | InvalidFileException | InvalidTreeException e) {
            findings.add(new Finding(name, false, String.valueOf(e.getMessage())));
        } catch (Trap trap) {
            findings.add(new Finding(
                    name,
                    false,
                    trap.getMessage()
                            + (trap.getCause() == null
                                    ? ""
                                    : " (" + trap.getCause().getMessage() + ")")));
        }
    }

    private String abilities() {
        game.sandbox();
        return Stream.of(
                        "verified runs",
                        game.exports(Export.DRAW) ? "play" : "",
                        game.exports(Export.DRAW) && game.manifest().grid() != null ? "the editor" : "",
                        game.isSearchable() ? "the search" : "",
                        game.exports(Export.CONVERT) ? "collections" : "")
                .filter(ability -> !ability.isEmpty())
                .collect(Collectors.joining(", ", "within the limits, with ", ""));
    }

    private String controls() {
        List<String> faults = new PackagedBinds(game.manifest()).faults();
        if (!faults.isEmpty()) {
            throw new Broken(String.join(" ", faults));
        }
        return "every key and button exists";
    }

    private String editor() {
        Manifest manifest = game.manifest();
        Grid grid = manifest.grid();
        if (grid != null && game.exports(Export.DRAW_SIGN)) {
            grid.signs().forEach(sign -> game.drawSign(sign.sign()));
        }
        if (manifest.start().isEmpty()) {
            return "it starts empty";
        }
        Map<String, Object> tree = new LinkedHashMap<>(manifest.start());
        tree.putAll(Map.of("format", game.format(), "game", game.id(), "title", "Start"));
        new Promises(stable(games.readLevel(tree)), budget).tryAtRandom();
        return "it starts with a valid level";
    }

    private String starter(GamePackage.Starter starter) {
        PackagedLevel level =
                stable(GameFiles.readNewLevel(games, starter.level()).value());
        Promises promises = new Promises(level, budget);
        promises.tryAtRandom();
        if (starter.solution().length == 0) {
            if (!game.isSearchable()) {
                throw new Broken(
                        "It has no " + starter.name() + ".solution.json, and the platform cannot search this game.");
            }
            return "valid; a site will search for its solution";
        }
        Script solution =
                (Script) GameFiles.readSolution(game, starter.solution()).value();
        Verdict verdict = level.verify(solution, budget);
        if (!(verdict instanceof Verdict.Solved win)) {
            throw new Broken("Its solution does not win. " + verdict.toTree().get("message"));
        }
        promises.tryAlong(solution);
        return "solved, " + Figures.of(game, win.metrics());
    }

    private PackagedLevel stable(Level level) {
        if (!(level instanceof PackagedLevel packaged)) {
            throw new Broken("It is a level of " + level.game().name() + ".");
        }
        Level again = games.readLevel(Games.toTree(level));
        if (!again.content().equals(level.content()) || !again.identity().equals(level.identity())) {
            throw new Broken(
                    "Reading its stored form gives another level. A rewritten text must read as the original did.");
        }
        return packaged;
    }
}
