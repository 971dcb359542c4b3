package proofplay.wasm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.FileError;
import proofplay.rules.Budget;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Drawing;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.Input;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.Trap;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.view.menu.Figures;
import proofplay.view.packaged.PackagedBinds;

/** Tries a package as the platform will use it. It can find a broken promise, but cannot prove that there is none. */
public final class Inspection {
    /** The starter levels each get an equal share of this, if they have no solution. */
    private static final Duration FOR_SEARCHING = Duration.ofSeconds(8);

    private static final long MEMORY_FOR_SEARCHING = 16 << 20;
    private static final int MOST_ERRORS = 3;
    private static final int SETTLED_MILLIS = 60_000;

    private final PackagedGame game;
    private final GameRegistry games;
    private final Predicate<String> hasSprite;
    private final List<Finding> findings = new ArrayList<>();
    private final Budget budget = Budget.standard();
    private final Duration forOneSearch;
    private final Map<String, String> startersByIdentity = new HashMap<>();
    private @Nullable Promises playing;

    /** One thing that was tried, and what came of it. With {@code spoilsProofs}, the search could not be trusted, so a site refuses the package. */
    public record Finding(String check, boolean passed, String detail, boolean spoilsProofs) {}

    /** A promise that the game does not keep. */
    static final class Broken extends RuntimeException {
        private final boolean spoilsProofs;

        Broken(String message) {
            this(message, false);
        }

        Broken(String message, boolean spoilsProofs) {
            super(message);
            this.spoilsProofs = spoilsProofs;
        }
    }

    private Inspection(GamePackage file, Predicate<String> hasSprite) {
        this.hasSprite = hasSprite;
        game = file.game();
        games = file.games();
        forOneSearch = FOR_SEARCHING.dividedBy(Math.max(1, file.starters().size()));
    }

    /** Without opening its art, which is taken to have every sprite. */
    public static List<Finding> of(GamePackage file) {
        boolean hasArt = file.art().isPresent();
        return of(file, name -> hasArt);
    }

    public static List<Finding> of(GamePackage file, Predicate<String> hasSprite) {
        Inspection inspection = new Inspection(file, hasSprite);
        inspection.check("interface", inspection::abilities);
        inspection.check("controls", inspection::controls);
        inspection.check("editor", inspection::editor);
        for (GamePackage.Starter starter : file.starters()) {
            inspection.check(GamePackage.LEVELS + starter.name(), () -> inspection.starter(starter));
        }
        return inspection.findings;
    }

    private void check(String name, Supplier<String> trial) {
        playing = null;
        try {
            findings.add(new Finding(name, true, trial.get(), false));
        } catch (Broken e) {
            fail(name, String.valueOf(e.getMessage()), e.spoilsProofs);
        } catch (InvalidFileException e) {
            fail(
                    name,
                    e.errors().stream()
                            .limit(MOST_ERRORS)
                            .map(FileError::describe)
                            .collect(Collectors.joining(" ")),
                    false);
        } catch (InvalidTreeException e) {
            fail(name, String.valueOf(e.getMessage()), false);
        } catch (Trap trap) {
            fail(
                    name,
                    trap.getMessage()
                            + (trap.getCause() == null
                                    ? ""
                                    : " (" + trap.getCause().getMessage() + ")"),
                    false);
        }
    }

    private void fail(String name, String why, boolean spoilsProofs) {
        findings.add(new Finding(name, false, why + (playing == null ? "" : playing.where()), spoilsProofs));
    }

    private void play(PackagedLevel level, Consumer<Promises> how) {
        Promises promises = new Promises(level, budget);
        playing = promises;
        how.accept(promises);
        playing = null;
    }

    private String abilities() {
        game.sandbox();
        for (Export function : Export.values()) {
            game.misspelling(function).ifPresent(name -> {
                throw new Broken("It exports " + name + ", which nothing calls. Did you mean " + function.word() + "?");
            });
        }
        return Stream.of(
                        "verified runs",
                        game.exports(Export.DRAW) ? "play, the editor" : "",
                        game.isSearchable() ? "the search" : "",
                        game.exports(Export.CONVERT) ? "collections" : "")
                .filter(ability -> !ability.isEmpty())
                .collect(Collectors.joining(
                        ", ",
                        "within the limits, with ",
                        game.exports(Export.DRAW) ? "" : "; no play or editor, since it exports no draw"));
    }

    private String controls() {
        List<String> faults = new PackagedBinds(game.manifest()).faults();
        if (!faults.isEmpty()) {
            throw new Broken(String.join(" ", faults));
        }
        String keyless = game.manifest().inputs().stream()
                .filter(input -> input.keys().isEmpty())
                .map(Input::name)
                .collect(Collectors.joining(", "));
        return "every key and button exists" + (keyless.isEmpty() ? "" : "; no key gives " + keyless);
    }

    private String editor() {
        Manifest manifest = game.manifest();
        Grid grid = manifest.grid();
        if (grid != null && game.exports(Export.DRAW_SIGN)) {
            game.drawSign(grid.empty());
            grid.signs().forEach(sign -> requireVisible(game.drawSign(sign.sign())));
        }
        if (manifest.start().isEmpty()) {
            return "it starts empty";
        }
        Map<String, Object> tree = new LinkedHashMap<>(manifest.start());
        tree.putAll(Map.of("format", game.format(), "game", game.id(), "title", "Start"));
        play(stable(games.readLevel(tree)), Promises::tryAtRandom);
        return "it starts with a valid level";
    }

    private String starter(GamePackage.Starter starter) {
        PackagedLevel level =
                stable(GameFiles.readNewLevel(games, starter.level()).value());
        String twin = startersByIdentity.putIfAbsent(level.identity(), starter.name());
        if (twin != null) {
            throw new Broken("It has the identity of " + twin + ", so a site takes it for a duplicate.");
        }
        play(level, Promises::tryAtRandom);
        if (starter.solution().length == 0) {
            return search(level, starter.name());
        }
        Script solution =
                (Script) GameFiles.readSolution(game, starter.solution()).value();
        Verdict verdict = level.verify(solution, budget);
        if (!(verdict instanceof Verdict.Solved win)) {
            throw new Broken("Its solution does not win. " + verdict.toTree().get("message"));
        }
        play(level, promises -> promises.tryAlong(solution));
        return "solved, " + Figures.of(game, win.metrics());
    }

    private String search(PackagedLevel level, String name) {
        Solver solver = Solvers.of(game)
                .orElseThrow(
                        () -> new Broken(
                                "It has no " + name
                                        + ".solution.json, and the platform can search only a turn-based game whose read calls state. To write one, win the level in: proofplay play --game PACKAGE LEVEL"));
        return switch (solver.solve(level, Effort.of(forOneSearch).withMemory(MEMORY_FOR_SEARCHING))) {
            case Outcome.Solved win -> {
                play(level, promises -> promises.tryAlong((Script) win.solution()));
                yield "solved by the search, " + Figures.of(game, win.metrics());
            }
            case Outcome.Unsolvable none -> throw new Broken("It cannot be beaten. " + none.reason());
            case Outcome.Unknown unknown -> "valid, and a site will search for longer. " + unknown.reason();
        };
    }

    private void requireVisible(Drawing drawing) {
        if (drawing.isInvisible()) {
            throw new Broken("All that it draws is transparent. A colour is 0xAARRGGBB, so red is 0xffff0000.");
        }
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape.kind() == Import.SPRITE
                    && !hasSprite.test(shape.text())
                    && !game.manifest().sprites().contains(shape.text())) {
                throw new Broken("It draws the sprite \"" + shape.text()
                        + "\", which is neither in art/sprites.json nor listed under sprites.");
            }
        }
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
        if (game.exports(Export.IDENTITY) && level.identity().length() < 2) {
            throw new Broken("Its identity is only \"" + level.identity().replaceAll("\\p{Cntrl}", "?")
                    + "\". In AssemblyScript, identity must return utf8(text), not a string.");
        }
        if (game.exports(Export.DRAW)) {
            Simulation start = packaged.start();
            Drawing picture = start.draw(SETTLED_MILLIS, SETTLED_MILLIS);
            requireVisible(picture);
            if (start.width() * start.height() == 1 && picture.liesBeyond(1, 1)) {
                throw new Broken("It draws outside its one cell. Call size in read.");
            }
        }
        return packaged;
    }
}
