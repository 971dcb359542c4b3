package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import proofplay.api.wire.Draft;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.SvgCanvas;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;
import proofplay.web.studio.FileProblems;

/** The work, its past, the tool in hand, and beside it what the work amounts to. */
final class Editor extends Div {
    private static final int MOST_UNDO = 100;

    private final Autosave autosave;
    private final Deque<Work> past = new ArrayDeque<>();
    private final Deque<Work> future = new ArrayDeque<>();
    private final Button undo = button(tr("Undo"), () -> travel(past, future));
    private final Button redo = button(tr("Redo"), () -> travel(future, past));
    private final Div bench = box("panel");
    private final Div preview = box("stack preview");
    private final Span verdict = text("notice", "");
    private final FileProblems problems = new FileProblems();
    private final ReviewPanel review;
    private Work work;
    private Tool tool;

    Editor(Visitor visitor, Draft draft, H1 heading) {
        setClassName("stack");
        autosave = new Autosave(visitor, draft);
        work = Work.of(draft.level(), draft.solution());
        List<Tool> tools = Tools.of(Objects.toString(work.tree().get("game"), ""), this::work, this::change);
        tool = tools.getFirst();
        review = new ReviewPanel(visitor, this::work, next -> change(next, true));
        verdict.getElement().setAttribute("role", "status");
        add(
                box(
                        "row",
                        heading,
                        autosave,
                        box(
                                "row end",
                                undo,
                                redo,
                                primary(
                                        tr("Publish…"),
                                        () -> Release.ask(visitor, autosave.draft(), work(), problems)))),
                new Tabs<>(tr("Tool"), tools, tool, Tool::name, this::take),
                box("columns wide-left", bench, box("stack", panel(tr("Check"), preview, verdict, problems), review)));
        take(tool);
    }

    private Work work() {
        return work;
    }

    private void take(Tool next) {
        tool = next;
        bench.removeAll();
        bench.add(tool.view());
        tool.show(work);
        check();
    }

    /** A tool that draws the level is shown the result. One that is typed in is left as it is. */
    private void change(Work next) {
        change(next, tool.pictures());
    }

    private void change(Work next, boolean showAgain) {
        past.push(work);
        if (past.size() > MOST_UNDO) {
            past.removeLast();
        }
        future.clear();
        adopt(next, showAgain);
    }

    private void travel(Deque<Work> from, Deque<Work> to) {
        if (!from.isEmpty()) {
            to.push(work);
            adopt(from.pop(), true);
        }
    }

    private void adopt(Work next, boolean showAgain) {
        work = next;
        autosave.save(work);
        review.forget();
        if (showAgain) {
            tool.show(work);
        }
        check();
    }

    private void check() {
        undo.setEnabled(!past.isEmpty());
        redo.setEnabled(!future.isEmpty());
        problems.removeAll();
        problems.explain(work.errors(), work.levelBytes(), work.solutionBytes());
        Level level = work.level();
        preview.setVisible(!tool.pictures());
        preview.setClassName("stale", level == null);
        if (level != null && !tool.pictures()) {
            preview.removeAll();
            preview.add(SvgCanvas.picture(level, null, tr("The level as it starts")));
        }
        Solution solution = work.solution();
        Verdict found = level == null || solution == null ? null : level.verify(solution, Budget.standard());
        verdict.setVisible(work.errors().isEmpty());
        verdict.setClassName("calm", found == null || found instanceof Verdict.Solved);
        verdict.setText(
                switch (found) {
                    case null -> tr("The level is valid. It has no solution yet.");
                    case Verdict.Solved solved ->
                        tr(
                                "Your solution wins: {0}.",
                                Words.metrics(Objects.requireNonNull(level).game(), solved.metrics()));
                    case Verdict.Unsolved unsolved -> tr("Your solution does not win yet. {0}", unsolved.message());
                    case Verdict.Illegal illegal -> tr("Your solution is illegal. {0}", illegal.message());
                });
    }
}
