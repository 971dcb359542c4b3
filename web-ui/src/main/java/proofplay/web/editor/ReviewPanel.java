package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.verifier.Win;
import proofplay.rules.Game;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;
import proofplay.web.parts.Words;

/** Asks the solver about the work, off the page's thread, and shows what it says until the work changes. */
final class ReviewPanel extends Div {
    private final Supplier<Work> present;
    private final Consumer<Work> changed;
    private final Div findings = box("stack tight review");
    private @Nullable CompletableFuture<SolveResponse> asked;

    ReviewPanel(Visitor visitor, Supplier<Work> present, Consumer<Work> changed) {
        this.present = present;
        this.changed = changed;
        setClassName("panel");
        findings.getElement().setAttribute("role", "status");
        add(box("row spread", new H2(tr("Solver")), button(tr("Ask the solver"), () -> ask(visitor.api()))), findings);
        Polls.listen(this, this::collect);
        forget();
    }

    void forget() {
        asked = null;
        say(tr("It finds par, shortcuts and needless parts, or proves that the level cannot be beaten."));
    }

    private void ask(ProofplayClient api) {
        Work work = present.get();
        if (!work.errors().isEmpty()) {
            say(tr("Mend the errors first."));
            return;
        }
        asked = CompletableFuture.supplyAsync(
                () -> api.solver().review(work.levelBytes(), work.solutionBytes()), Thread::startVirtualThread);
        say(tr("Thinking…"));
        Polls.await(this, () -> asked != null);
    }

    private void collect() {
        CompletableFuture<SolveResponse> answer = asked;
        if (answer != null && answer.isDone()) {
            asked = null;
            try {
                draw(answer.join());
            } catch (CompletionException e) {
                say(e.getCause() instanceof ApiException cause ? Parts.explain(cause) : tr("The solver failed."));
            }
        }
    }

    private void draw(SolveResponse found) {
        findings.removeAll();
        Game game = Objects.requireNonNull(present.get().level()).game();
        Win best = found.best();
        if (best == null) {
            findings.add(text(
                    "notice",
                    (found.status() == SolverStatus.UNSOLVABLE ? tr("This level cannot be beaten.") + " " : "")
                            + found.reason()));
        } else {
            findings.add(text(
                    "notice calm",
                    best.optimal()
                            ? tr("Solvable. Par, proved: {0}.", Words.metrics(game, best.par()))
                            : tr("Solvable. The best found: {0}.", Words.metrics(game, best.par()))));
        }
        if (found.shortcut()) {
            findings.add(text("notice", tr("There is a shortcut that beats your own solution:")));
        }
        if (found.picture() != null) {
            findings.add(Parts.styled(
                    "picture",
                    new Image(
                            "data:image/png;base64," + found.picture(),
                            found.shortcut() ? tr("The shortcut") : tr("The closest attempt"))));
        }
        if (!found.unneeded().isEmpty()) {
            findings.add(text("notice", tr("It can be won without: {0}.", String.join(", ", found.unneeded()))));
        }
        if (found.report() != null) {
            findings.add(Findings.table(found.report()));
        }
        if (best != null) {
            findings.add(box(
                    "row",
                    button(
                            tr("Use this solution"),
                            () -> changed.accept(Work.of(present.get().levelText(), best.solution())))));
        }
    }

    private void say(String words) {
        findings.removeAll();
        findings.add(muted(words));
    }
}
