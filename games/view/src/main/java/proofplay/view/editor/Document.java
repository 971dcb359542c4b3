package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.view.Delivery;
import proofplay.view.Preferences;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.PublishOptions;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Navigation.Box;

/** The work with its past and its undone future, and what is selected and copied. Each change goes to the draft. */
final class Document {
    private static final int MOST_UNDO = 200;

    /** Typed text is read once the typing has paused for so long. */
    private static final float TYPING_SECONDS = 0.4f;

    private static final float RETRY_SECONDS = 5;

    /** Copied parts, with the sketch that they belong to, and the place on the grid that a paste puts under the hand. */
    record Clip(Workbench bench, Sketch source, Set<Part> parts, Spot anchor) {}

    private final Deque<Work> past = new ArrayDeque<>();
    private final Deque<Work> future = new ArrayDeque<>();
    private final Autosave autosave;
    private final Server server;
    private final Preferences preferences;
    private final Consumer<String> refuse;
    private Work work;
    private Set<Part> chosen = Set.of();
    private @Nullable Clip clip;
    private PublishOptions options;
    private boolean typing;
    private boolean describing;
    private boolean asking;
    private float untilReading;

    /** {@code game} is that of a blank draft. */
    Document(Game game, Autosave autosave, Server server, Preferences preferences, Consumer<String> refuse) {
        this.autosave = autosave;
        this.server = server;
        this.preferences = preferences;
        this.refuse = refuse;
        Contents contents = autosave.draft().contents();
        options = contents.options();
        work = Work.start(game, preferences);
        if (autosave.draft().id() != 0 || !contents.level().isEmpty()) {
            work = work.with(new Details(contents.title(), "", List.of())).typed(contents.level(), contents.solution());
            update(0);
        }
    }

    Work work() {
        return work;
    }

    Sketch sketch() {
        return work.sketch();
    }

    boolean isDrawn() {
        return work.state() == Work.State.DRAWN;
    }

    Set<Part> chosen() {
        return chosen;
    }

    void choose(Set<Part> parts) {
        chosen = parts;
    }

    Optional<Clip> clip() {
        return Optional.ofNullable(clip).filter(copied -> copied.bench().equals(work.bench()));
    }

    /** Says whether it changed the level. */
    boolean apply(Change change) {
        switch (change) {
            case Change.Refused refused -> refuse.accept(refused.why());
            case Change.Made made -> {
                chosen = made.chosen();
                if (isDrawn() && !made.sketch().equals(sketch())) {
                    advance(work.with(made.sketch()));
                    return true;
                }
            }
        }
        return false;
    }

    /** Gives the reason if they are refused. */
    Optional<String> describe(Details details) {
        Optional<String> fault = details.fault();
        if (fault.isEmpty() && isDrawn() && !details.equals(work.details())) {
            advance(work.with(details));
        }
        return fault;
    }

    /** Takes valid details from a form, at each key. A run of such changes is one step in the history. */
    void typeDetails(Details details) {
        if (isDrawn() && !details.equals(work.details())) {
            if (describing) {
                adopt(work.with(details));
            } else {
                advance(work.with(details));
            }
            describing = true;
        }
    }

    PublishOptions options() {
        return options;
    }

    /** They are saved with the work, but are no part of its history. */
    void setOptions(PublishOptions chosen) {
        if (!chosen.equals(options)) {
            options = chosen;
            autosave.changed(() -> contents(work));
        }
    }

    void prove(Solution win) {
        if (isDrawn() && !win.equals(work.solution())) {
            advance(work.with(win, server.write(Games.toTree(win))));
        }
    }

    /** A run of typing is one step in the history. */
    void type(String level, String solution) {
        chosen = Set.of();
        if (typing) {
            adopt(work.typed(level, solution));
        } else {
            advance(work.typed(level, solution));
        }
        typing = true;
        untilReading = TYPING_SECONDS;
    }

    /** Text that cannot be drawn gives way to the minimal start. */
    void clear() {
        chosen = Set.of();
        advance(work.with(
                isDrawn() && work.hasPieces()
                        ? sketch().without(new HashSet<>(sketch().parts()))
                        : work.bench().start()));
    }

    void copy() {
        int grid = work.bench().grid();
        chosen.stream()
                .map(Part::box)
                .min(Comparator.comparingDouble(Box::x).thenComparingDouble(Box::y))
                .ifPresent(first -> clip = new Clip(
                        work.bench(),
                        sketch(),
                        chosen,
                        new Spot(
                                Math.round(first.centerX() / grid) * grid, Math.round(first.centerY() / grid) * grid)));
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    /** Has typed text read, when that is due. */
    void update(float seconds) {
        untilReading -= seconds;
        Work asked = work;
        if (asked.state() != Work.State.READING || asking || untilReading > 0) {
            return;
        }
        asking = true;
        server.read(
                contents(asked),
                reading -> {
                    asking = false;
                    if (work.equals(asked)) {
                        work = asked.read(reading, preferences);
                        saveNewTitle(asked.details());
                    }
                },
                (status, why) -> {
                    asking = false;
                    untilReading = RETRY_SECONDS;
                    if (Delivery.of(status) == Delivery.REFUSED && work.equals(asked)) {
                        work = asked.read(
                                new Server.Reading(GameRegistry.BUILT_IN, null, null, List.of(why)), preferences);
                    } else {
                        refuse.accept(tr("The text will be drawn once the server has read it. {0}", why));
                    }
                });
    }

    /** Typed text may be saved before it is read, and so under the title that it had before. */
    private void saveNewTitle(Details before) {
        boolean saved = !past.isEmpty() || autosave.draft().id() != 0;
        if (saved && !work.details().shownTitle().equals(before.shownTitle())) {
            autosave.changed(() -> contents(work));
        }
    }

    private Contents contents(Work of) {
        return new Contents(of.details().shownTitle(), levelText(of), of.solutionText(), options);
    }

    /** JSON can be read with no network, but has no place for comments. */
    private String levelText(Work of) {
        if (of.typed() != null) {
            return of.typed();
        }
        return of.comments().isEmpty() ? server.write(of.tree()) : of.yaml();
    }

    private void travel(Deque<Work> from, Deque<Work> to) {
        if (!from.isEmpty()) {
            to.push(work);
            chosen = Set.of();
            adopt(from.pop());
        }
    }

    private void advance(Work next) {
        past.push(work);
        if (past.size() > MOST_UNDO) {
            past.removeLast();
        }
        future.clear();
        adopt(next);
    }

    private void adopt(Work next) {
        work = next;
        typing = false;
        describing = false;
        autosave.changed(() -> contents(work));
    }
}
