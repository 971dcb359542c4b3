package proofplay.view.menu;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import proofplay.rules.Level;
import proofplay.rules.Medal;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Inputs;

/** One level being played or watched in one mode, through all its restarts, with the menus that go with it. */
public final class Round {
    /** Every front end does these. */
    private static final Set<Choice> ALWAYS = Set.of(
            Choice.RESUME,
            Choice.RESTART,
            Choice.HINT,
            Choice.KEEP_IMPROVING,
            Choice.PLAY_AGAIN,
            Choice.TRY_AGAIN,
            Choice.WATCH_AGAIN);

    private final Level level;
    private final Look look;
    private final Mode mode;
    private final Driver driver;
    private final Hints hints;
    private Map<String, Long> par = Map.of();

    /** The session has a player for each that the mode needs. The ghost is taken from the mode. */
    public Round(Level level, Mode mode, Inputs inputs, Session session, Hints hints) {
        this(level, mode, inputs, session, hints, begin(level, mode, session));
    }

    /** With a play that has begun in another way. */
    public Round(Level level, Mode mode, Inputs inputs, Session session, Hints hints, Play play) {
        this.level = level;
        this.mode = mode;
        this.hints = hints;
        look = Looks.of(level.game());
        driver = new Driver(inputs, look, session, play, isWatched());
    }

    public Level level() {
        return level;
    }

    public Mode mode() {
        return mode;
    }

    public Driver driver() {
        return driver;
    }

    public Map<String, Long> par() {
        return par;
    }

    /** It may become known during play. */
    public void par(Map<String, Long> metrics) {
        par = metrics;
    }

    public boolean isWatched() {
        return mode instanceof Mode.Watch || mode instanceof Mode.Demo;
    }

    /** Whether the game goes on without the player, unlike a puzzle or a replay. */
    public boolean isUrgent() {
        return !isWatched() && !isPuzzle() && driver.play().outcome().isEmpty();
    }

    /** In a game of one button, a press anywhere is that button, and so also the retry. */
    public boolean retriesAtAnyPress() {
        return look.binds().size() == 1
                && !isWatched()
                && driver.play().outcome().orElse(null) instanceof Play.Loss;
    }

    public boolean offersHints() {
        return hints.areOffered() && isPuzzle();
    }

    public void hint() {
        hints.ask(driver.play());
    }

    /** The line under the level's title. */
    public String subtitle() {
        String target = Figures.par(level.game(), par);
        String about = switch (mode) {
            case Mode.Solo solo -> target;
            case Mode.Demo demo -> "";
            case Mode.Duo duo -> tr("Two players");
            case Mode.Race race ->
                Figures.join(race.rival().isEmpty() ? tr("Racing yourself") : tr("Racing {0}", race.rival()), target);
            case Mode.Watch watch -> watch.player().isEmpty() ? tr("Your replay") : tr("Replay by {0}", watch.player());
        };
        return Figures.join(about, Figures.marks(false, hints.wereTaken() && !isWatched()));
    }

    /** {@code possible} says which choices the front end can carry out here. */
    public Menu pause(Set<Choice> possible) {
        List<Choice> choices = new ArrayList<>(List.of(Choice.RESUME));
        addIf(driver.play().can(Play.Command.RESTART), Choice.RESTART, choices);
        addIf(offersHints(), Choice.HINT, choices);
        if (mode instanceof Mode.Solo) {
            addIf(look.players(level) > 1, Choice.TWO_PLAYERS, choices);
        } else {
            choices.add(isWatched() ? Choice.PLAY_YOURSELF : Choice.PLAY_ALONE);
        }
        addIf(look.races(), Choice.RACE_RECORD, choices);
        choices.addAll(List.of(
                Choice.CONTROLS, Choice.SETTINGS, Choice.DEBUG, Choice.OPEN_SITE, Choice.OFFLINE_LEVELS, Choice.LEAVE));
        return new Menu(tr("Paused"), Figures.par(level.game(), par), among(possible, choices));
    }

    public Ending ending(Play.Outcome outcome, Set<Choice> possible) {
        boolean shared = mode instanceof Mode.Duo;
        boolean won = outcome instanceof Play.Win && !isWatched();
        List<Choice> choices = new ArrayList<>();
        if (isWatched()) {
            choices.addAll(List.of(Choice.WATCH_AGAIN, Choice.PLAY_YOURSELF));
            addIf(look.races(), Choice.RACE_GHOST, choices);
        } else if (won) {
            choices.addAll(
                    List.of(Choice.NEXT_LEVEL, Choice.PUBLISH, isPuzzle() ? Choice.KEEP_IMPROVING : Choice.PLAY_AGAIN));
            addIf(!shared, Choice.WATCH_REPLAY, choices);
            addIf(look.races(), Choice.RACE_RECORD, choices);
        } else {
            choices.add(shared ? Choice.PLAY_AGAIN : Choice.TRY_AGAIN);
        }
        choices.addAll(List.of(Choice.NEW_SEED, Choice.EDIT, Choice.OPEN_SITE, Choice.LEAVE));
        return new Ending(
                outcome instanceof Play.Loss loss ? loss.message() : won ? tr("You won!") : tr("End of the replay"),
                Figures.of(level.game(), outcome.metrics()),
                won ? Figures.par(level.game(), par) : "",
                won && !par.isEmpty() ? Medal.of(level.game(), outcome.metrics(), par) : null,
                shared ? tr("A match between two players is not submitted.") : "",
                among(possible, choices));
    }

    /** The mode that a choice leads to, if it leads to one that needs nothing from a server. */
    public Optional<Mode> modeOf(Choice choice) {
        return Optional.ofNullable(
                switch (choice) {
                    case PLAY_ALONE, PLAY_YOURSELF -> new Mode.Solo();
                    case TWO_PLAYERS -> new Mode.Duo();
                    case RACE_GHOST ->
                        mode instanceof Mode.Watch watch ? new Mode.Race(watch.player(), watch.solution()) : null;
                    case WATCH_REPLAY ->
                        driver.play().outcome().orElse(null) instanceof Play.Win win
                                ? new Mode.Watch("", win.solution())
                                : null;
                    default -> null;
                });
    }

    /** Does the game's part of a choice. The front end closes the menu. */
    public void choose(Choice choice) {
        if (choice.restarts()) {
            driver.perform(Driver.RESTART);
        } else if (choice == Choice.HINT) {
            hint();
        }
    }

    private boolean isPuzzle() {
        return driver.play().position().isPresent();
    }

    private static Play begin(Level level, Mode mode, Session lent) {
        Look look = Looks.of(level.game());
        Session session = new Session(
                lent.players(),
                lent.speaker(),
                lent.preferences(),
                mode instanceof Mode.Race race ? race.ghost() : null);
        return mode instanceof Mode.Watch watch
                ? look.watch(level, watch.solution(), session)
                : look.play(level, session);
    }

    private static void addIf(boolean applies, Choice choice, List<Choice> choices) {
        if (applies) {
            choices.add(choice);
        }
    }

    private static List<Choice> among(Set<Choice> possible, List<Choice> choices) {
        return choices.stream()
                .filter(choice -> ALWAYS.contains(choice) || possible.contains(choice))
                .toList();
    }
}
