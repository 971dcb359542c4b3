package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.play.PlayerView;

/** Plays the level as it stands. A win becomes its solution. */
final class PlayTestTool implements Tool {
    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final Div stage = box("trial");
    private final Div view =
            box("stack", muted(tr("Win the level, and that run is the proof for publishing it.")), stage);
    private Map<String, Object> playing = Map.of();

    PlayTestTool(Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
    }

    @Override
    public String name() {
        return tr("Play-test");
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public boolean pictures() {
        return true;
    }

    /** Play goes on undisturbed unless the level itself has changed. */
    @Override
    public void show(Work work) {
        Level level = work.level();
        Map<String, Object> tree = level == null ? Map.of() : Games.toTree(level);
        if (level == null || !tree.equals(playing)) {
            playing = tree;
            stage.removeAll();
            stage.add(
                    level == null
                            ? text("empty", tr("The level must be valid before it can be played."))
                            : new PlayerView(level, this::won));
        }
    }

    private void won(String solution) {
        Work work = present.get();
        Work proved = Work.of(work.levelText(), solution);
        if (proved.solution() != null) {
            changed.accept(work.withSolution(proved.solution()));
        }
    }
}
