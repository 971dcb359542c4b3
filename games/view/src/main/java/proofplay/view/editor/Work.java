package proofplay.view.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.view.Looks;
import proofplay.view.Preferences;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Workbench;

/**
 * One step in the editor's history.
 *
 * @param typed the level's text while that is as someone wrote it; null once it has been edited on the canvas
 * @param comments those of the text that was last read, which outlast edits on the canvas
 * @param errors those of the texts, by line
 */
record Work(
        Game game,
        Workbench bench,
        Details details,
        Sketch sketch,
        State state,
        @Nullable String typed,
        Comments comments,
        String solutionText,
        @Nullable Solution solution,
        List<String> errors) {
    /** Unless it is {@code DRAWN}, the sketch is not what the text says, and must not be edited. */
    enum State {
        DRAWN,
        READING,
        UNREADABLE
    }

    static Work start(Game game, Preferences preferences) {
        Workbench bench = Looks.of(game).workbench(preferences).orElseThrow();
        return new Work(
                game, bench, Details.NONE, bench.start(), State.DRAWN, null, Comments.NONE, "", null, List.of());
    }

    /** Otherwise the level is made of its settings alone. */
    boolean hasPieces() {
        return !bench.tools(sketch).isEmpty();
    }

    Work with(Sketch changed) {
        return new Work(game, bench, details, changed, State.DRAWN, null, comments, solutionText, solution, List.of());
    }

    Work with(Details changed) {
        return new Work(game, bench, changed, sketch, State.DRAWN, null, comments, solutionText, solution, List.of());
    }

    Work with(Solution win, String text) {
        return new Work(game, bench, details, sketch, state, typed, comments, text, win, List.of());
    }

    Work typed(String level, String newSolution) {
        return new Work(game, bench, details, sketch, State.READING, level, comments, newSolution, null, errors);
    }

    /** What its typed texts turn out to say. They may even name another game. */
    Work read(Server.Reading reading, Preferences preferences) {
        Value file = Value.root(reading.level());
        Work base = this;
        try {
            file.expectMap();
            file.stopOnFlaws();
            Game named = file.get("game").choice(reading.games().all(), Game::id);
            file.stopOnFlaws();
            base = named.equals(game) ? this : start(named, preferences);
            List<String> keys = new ArrayList<>(List.of("$schema", "format", "game", "title", "description", "tags"));
            keys.addAll(named.levelKeys());
            file.allowOnly(keys);
            file.get("format").integer(1, named.format(), 1);
            Details words = Details.read(file);
            boolean begun =
                    named.levelKeys().stream().anyMatch(key -> file.get(key).isPresent());
            Sketch drawn = begun ? base.bench.read(file) : base.bench.start();
            file.stopOnFlaws();
            return new Work(
                    named,
                    base.bench,
                    words,
                    drawn,
                    State.DRAWN,
                    typed,
                    typed == null ? comments : Comments.in(typed, drawn.content()),
                    solutionText,
                    solutionIn(reading, named),
                    reading.errors());
        } catch (InvalidTreeException e) {
            if (reading.level() == null && typed != null) {
                base = reading.games()
                        .find(Contents.gameIn(typed))
                        .filter(named -> !named.equals(game))
                        .map(named -> start(named, preferences).with(details))
                        .orElse(this);
            }
            List<String> why = reading.errors().isEmpty() ? List.of(String.valueOf(e.getMessage())) : reading.errors();
            return new Work(
                    base.game,
                    base.bench,
                    base.details,
                    base.sketch,
                    State.UNREADABLE,
                    typed,
                    comments,
                    solutionText,
                    null,
                    why);
        }
    }

    String yaml() {
        return LevelYaml.of(tree(), comments);
    }

    Map<String, Object> tree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", game.format());
        tree.put("game", game.id());
        details.addTo(tree);
        tree.putAll(sketch.content());
        return tree;
    }

    private static @Nullable Solution solutionIn(Server.Reading reading, Game game) {
        try {
            return reading.solution() == null ? null : Games.readSolution(game, reading.solution());
        } catch (InvalidTreeException amongTheErrors) {
            return null;
        }
    }
}
