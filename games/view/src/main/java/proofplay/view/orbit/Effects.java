package proofplay.view.orbit;

import static proofplay.view.actions.Actions.destroy;
import static proofplay.view.actions.Actions.fadeOut;
import static proofplay.view.actions.Actions.group;
import static proofplay.view.actions.Actions.scaleTo;
import static proofplay.view.actions.Actions.sequence;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Dice;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Observer;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Target;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Session;
import proofplay.view.actions.Action;
import proofplay.view.actions.Easing;
import proofplay.view.actions.Node;
import proofplay.view.sound.Sound;

/** Turns what happens in a match into sparks, ripples, sound and rumble. */
final class Effects implements Observer {
    private static final Action SPREAD =
            sequence(group(scaleTo(4.5, 1.3).timing(Easing.OUT_CUBIC), fadeOut(1.3)), destroy());
    private static final Action CLOSE_IN =
            sequence(group(scaleTo(0.35, 0.5).timing(Easing.OUT_CUBIC), fadeOut(0.5)), destroy());
    private static final float BEAT = 0.125f;
    private static final float BAR = 6;
    private static final float ALARM_GAP = 8;

    private record Ripple(Node node, float radius, int color) {}

    private final Match match;
    private final Camera camera;
    private final Hues hues;
    private final Session session;
    private final List<Integer> humans;
    private final Sparks sparks = new Sparks();
    private final Node stage = new Node();
    private final List<Ripple> ripples = new ArrayList<>();
    private final Dice tune = new Dice(0);
    private final float[] nextAlarms;
    private float clock;
    private float nextBeat;
    private int bars;
    private int pitch;

    /** {@code humans} holds the team of each of the session's players. */
    Effects(Match match, Camera camera, Hues hues, Session session, List<Integer> humans) {
        this.match = match;
        this.camera = camera;
        this.hues = hues;
        this.session = session;
        this.humans = humans;
        nextAlarms = new float[match.planets().size()];
    }

    @Override
    public void destroyed(int satellite) {
        float x = (float) match.swarm().x(satellite) / Fixed.UNIT;
        sparks.add(x, (float) match.swarm().y(satellite) / Fixed.UNIT);
        chime(x, 1);
    }

    @Override
    public void landed(int at, int team, Planet.Effect effect) {
        Planet planet = match.planets().get(at);
        boolean ours = humans.contains(team);
        switch (effect) {
            case UNUSED -> {}
            case BUILT -> {
                if (ours) {
                    chime(planet.x(), 0.45f);
                }
            }
            case DAMAGED -> damaged(at);
            case CAPTURED, UPGRADED -> {
                ripple(planet, hues.of(planet.owner()), SPREAD);
                Sound gain = effect == Planet.Effect.CAPTURED ? Chimes.CAPTURE : Chimes.UPGRADE;
                play(ours ? gain : Chimes.RIVAL_GAIN, planet.x());
            }
            case FELL -> {
                ripple(planet, Hues.WHITE, SPREAD);
                play(Chimes.FALL, planet.x());
            }
        }
    }

    @Override
    public void ordered(int team, Target target) {
        if (humans.contains(team)) {
            Target.Point point = switch (target) {
                case Target.Point there -> there;
                case Target.Into into ->
                    new Target.Point(
                            match.planets().get(into.planet()).x(),
                            match.planets().get(into.planet()).y());
            };
            ripple(point.x(), point.y(), 130, hues.of(team), CLOSE_IN);
            play(Chimes.SEND, point.x());
        }
    }

    /** Marks the end of the match, from every planet of whoever won. */
    void finish(boolean happy) {
        session.speaker().play(happy ? Chimes.WIN : Chimes.LOSS);
        for (Planet planet : match.planets()) {
            if (planet.owner() != Planet.NOBODY && match.hasWon(planet.owner())) {
                ripple(planet, hues.of(planet.owner()), SPREAD);
            }
        }
    }

    void update(float seconds) {
        clock += seconds;
        sparks.update(seconds);
        stage.tick(seconds);
        ripples.removeIf(ripple -> ripple.node().destroyed());
        if (clock >= bars * BAR) {
            session.speaker().play(Chimes.CHORDS.get(bars++ % Chimes.CHORDS.size()));
        }
    }

    void paint(Canvas canvas) {
        boolean calm = session.preferences().reducedMotion();
        if (!calm) {
            sparks.paint(canvas, camera);
        }
        for (Ripple ripple : ripples) {
            Node node = ripple.node();
            float radius = ripple.radius() * (calm ? 1.5f : node.scaleX()) * camera.scale();
            int color = Palette.fade(ripple.color(), node.alpha() * 0.8f);
            canvas.ring(camera.screenX(node.x()), camera.screenY(node.y()), radius, 1 + 2.5f * node.alpha(), color);
        }
    }

    private void damaged(int at) {
        Planet planet = match.planets().get(at);
        int angle = tune.below(Fixed.TURN);
        int radius = Planet.bodyRadius(planet.level());
        sparks.add(planet.x() + Fixed.cos(angle, radius), planet.y() + Fixed.sin(angle, radius));
        chime(planet.x(), 0.8f);
        int player = humans.indexOf(planet.owner());
        if (player >= 0 && clock >= nextAlarms[at]) {
            nextAlarms[at] = clock + ALARM_GAP;
            ripple(planet, Palette.ALARM, SPREAD);
            play(Chimes.ALARM, planet.x());
            session.players().get(player).rumble(0.3f, 0.5f, 0.25f);
        }
    }

    /** One note a beat at most, a step or two from the last. */
    private void chime(float x, float volume) {
        if (clock >= nextBeat) {
            nextBeat = clock + BEAT * tune.between(1, 2);
            pitch = Math.floorMod(pitch + tune.between(-2, 2), Chimes.NOTES.size());
            session.speaker().play(Chimes.NOTES.get(pitch), volume, camera.pan(x));
        }
    }

    private void play(Sound sound, float x) {
        session.speaker().play(sound, 1, camera.pan(x));
    }

    private void ripple(Planet planet, int color, Action action) {
        ripple(planet.x(), planet.y(), Planet.bodyRadius(planet.level()), color, action);
    }

    private void ripple(float x, float y, float radius, int color, Action action) {
        Node node = stage.add(new Node()).at(x, y);
        node.run(action);
        ripples.add(new Ripple(node, radius, color));
    }
}
