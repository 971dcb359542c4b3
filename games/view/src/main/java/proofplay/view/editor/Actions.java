package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Spot;
import proofplay.view.input.Inputs;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Menu;
import proofplay.view.menu.Mode;
import proofplay.view.menu.PressGuard;
import proofplay.view.menu.Round;

/** What the editor's buttons and binds do beyond editing: testing, asking the solver, and publishing. */
final class Actions {
    private final Document document;
    private final Check check;
    private final Advice advice;
    private final Autosave autosave;
    private final Server server;
    private final Inputs inputs;
    private final Session session;
    private final Host host;
    private final Status status;
    private final PressGuard publishing = new PressGuard();
    private @Nullable Trial trial;

    Actions(
            Document document,
            Check check,
            Advice advice,
            Autosave autosave,
            Server server,
            Inputs inputs,
            Session session,
            Host host,
            Status status) {
        this.document = document;
        this.check = check;
        this.advice = advice;
        this.autosave = autosave;
        this.server = server;
        this.inputs = inputs;
        this.session = session;
        this.host = host;
        this.status = status;
    }

    /** Present while the level is played or watched. */
    Optional<Trial> trial() {
        return Optional.ofNullable(trial);
    }

    void edit() {
        trial = null;
    }

    /** A win from the start becomes the level's solution. */
    void test(@Nullable Spot from) {
        withLevel(level -> begin(
                level, new Mode.Solo(), document.work().bench().test(level, session, from), from == null, outcome -> {
                    if (!(outcome instanceof Play.Win win)) {
                        return "";
                    }
                    if (from != null) {
                        return tr("Only a run from the start proves the level.");
                    }
                    document.prove(win.solution());
                    check.won(win.metrics());
                    return tr("This run is now the level's solution.");
                }));
    }

    void watch(Solution solution) {
        withLevel(level -> begin(
                level,
                new Mode.Watch("", solution),
                Looks.of(level.game()).watch(level, solution, session),
                false,
                outcome -> ""));
    }

    void watchBots(BiFunction<Level, Session, Play> match) {
        withLevel(level -> begin(level, new Mode.Demo(), match.apply(level, session), false, outcome -> ""));
    }

    /** A review of someone else's published board counts as a hint on it. */
    String solverHelp() {
        return autosave.draft().origin().remixOf().isEmpty()
                ? tr("It finds par, shortcuts and needless parts, or proves that the level cannot be beaten.")
                : tr("It finds par and shortcuts. Until you change the board, that counts as a hint on the original.");
    }

    /** {@code asked} runs once the question is on its way. */
    void askSolver(Runnable asked) {
        withLevel(level -> {
            if (server.reviewsForVisitors() || !server.member().isEmpty()) {
                advice.ask(level);
                asked.run();
            } else {
                signIn(() -> askSolver(asked));
            }
        });
    }

    void publish() {
        withLevel(level -> {
            if (!document.work().bench().hasSolver()
                    && (check.proof() == Check.Proof.NONE || check.proof() == Check.Proof.FAILS)) {
                status.refuse(tr("Play it and win, to prove it."));
            } else if (server.member().isEmpty()) {
                signIn(this::publish);
            } else {
                Publication publication = new Publication(document, check, autosave, server);
                publishing.run(answered -> publication.prepare(() -> {
                    answered.run();
                    edit();
                    host.showPublication(publication);
                }));
            }
        });
    }

    void menu() {
        host.showMenu(new Menu(
                document.work().details().shownTitle(),
                autosave.status(),
                List.of(Choice.RESUME, Choice.CONTROLS, Choice.SETTINGS, Choice.DRAFTS)));
    }

    private void signIn(Runnable then) {
        autosave.suspend();
        host.signIn(then);
    }

    private void begin(Level level, Mode mode, Play play, boolean proves, Function<Play.Outcome, String> ended) {
        trial = new Trial(
                new Round(level, mode, inputs, session, Hints.none(), play),
                inputs,
                proves ? Set.of(Choice.PUBLISH, Choice.EDIT) : Set.of(Choice.EDIT),
                ended,
                choice -> {
                    edit();
                    if (choice == Choice.PUBLISH) {
                        publish();
                    }
                });
    }

    private void withLevel(Consumer<Level> action) {
        check.level()
                .ifPresentOrElse(
                        action,
                        () -> status.refuse(
                                check.problems().isEmpty()
                                        ? status.verdict(
                                                document,
                                                check,
                                                advice,
                                                host.textTab().isPresent())
                                        : tr(
                                                "Mend this first: {0}",
                                                check.problems().get(0).words())));
    }
}
