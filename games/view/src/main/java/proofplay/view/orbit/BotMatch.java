package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Map;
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
import proofplay.view.Session;

/** A match with a bot in the player's seat too, for an author to watch. Each restart has other luck. */
final class BotMatch extends Spectator {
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
    Scene scene() {
        return scene;
    }

    @Override
    public void draw(Canvas canvas) {
        scene.paintMap(canvas, 0);
        scene.paintFrame(canvas, canvas.width() - 20);
    }

    @Override
    void begin() {
        scene = new Scene(new Match(level), session, List.of(level.seat()));
        bot = new Bot(level, level.seat(), Temper.of(Control.NORMAL), ++matches);
    }

    @Override
    void step() {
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
