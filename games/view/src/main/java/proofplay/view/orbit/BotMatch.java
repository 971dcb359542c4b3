package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Bot;
import proofplay.rules.orbit.Command.Select;
import proofplay.rules.orbit.Command.Send;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Temper;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;

/** A match with a bot in the player's seat too, for an author to watch. Each restart has other luck. */
final class BotMatch implements Play {
    private final OrbitLevel level;
    private final Session session;
    private Scene scene;
    private Bot bot;
    private int matches;

    BotMatch(OrbitLevel level, Session session) {
        this.level = level;
        this.session = session;
        begin();
    }

    @Override
    public void update(float seconds, float speed) {
        scene.update(seconds, speed, this::step);
    }

    @Override
    public void draw(Canvas canvas) {
        scene.paintMap(canvas, 0);
        scene.paintFrame(canvas, canvas.width() - 20);
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        scene.pointer(event, true);
    }

    @Override
    public void press(int player, Bind bind) {
        if (bind.equals(Binds.FIT)) {
            scene.camera.fit();
        }
    }

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        if (can(command)) {
            begin();
        }
    }

    @Override
    public Optional<Outcome> outcome() {
        return scene.outcome();
    }

    private void begin() {
        scene = new Scene(new Match(level), session, List.of(level.seat()));
        bot = new Bot(level, level.seat(), Temper.of(Control.NORMAL), ++matches);
    }

    private void step() {
        Match match = scene.match;
        bot.act(match, (team, selection, target, most) -> {
            match.give(team, new Select(selection, false));
            match.give(team, new Send(target, most));
        });
        match.step();
        if (match.isOver()) {
            String winners = IntStream.range(0, level.teams().size())
                    .filter(match::hasWon)
                    .mapToObj(team -> level.teams().get(team).id())
                    .collect(Collectors.joining(", "));
            scene.end(
                    new Loss(
                            winners.isEmpty() ? tr("Nobody won in time") : tr("Won by {0}", winners),
                            Map.of("ticks", (long) match.tick())),
                    !winners.isEmpty());
        }
    }
}
