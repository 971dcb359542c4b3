package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.input.Controls;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;

/** What playing and watching share: a match running in time, its picture, the camera's controls, and its ending. */
final class Scene {
    private static final float PAN_SPEED = 700;
    private static final float ENDING = 1.4f;

    final Match match;
    final Camera camera;
    final Hues hues;
    final PlanetPainter planets;

    private final Session session;
    private final Sky sky;
    private final SwarmPainter swarm;
    private final Effects effects;
    private final Standings standings;
    private final Ticker ticker = new Ticker(Orbit.TICKS_PER_SECOND);
    private Play.@Nullable Outcome outcome;
    private float clock;
    private float endedAt;
    private boolean celebrating;
    private String lastState = "";
    private float middleX;
    private float middleY;
    private @Nullable PointerEvent grip;

    Scene(Match match, Session session, List<Integer> humans) {
        this.match = match;
        this.session = session;
        camera = new Camera(match.level());
        hues = new Hues(match.level(), session.preferences());
        sky = new Sky(match.level().seed());
        swarm = new SwarmPainter(match, camera, hues);
        planets = new PlanetPainter(match, camera, hues);
        effects = new Effects(match, camera, hues, session, humans);
        standings = new Standings(match, hues);
        match.setObserver(effects);
    }

    /** Seconds since the scene began. */
    float clock() {
        return clock;
    }

    /** The clock for ornaments, which stands still for a player who wants no motion. */
    float pulse() {
        return session.preferences().reducedMotion() ? 0 : clock;
    }

    /** Calls {@code step} for each tick that falls due, until that ends the scene. */
    void update(float seconds, float speed, Runnable step) {
        clock += seconds;
        for (int due = ticker.advance(seconds * (hasEnded() ? 1 : speed)); due > 0; due--) {
            if (!hasEnded()) {
                step.run();
                standings.record();
            } else if (celebrating) {
                // The outcome is settled; this only keeps the swarms from freezing in mid-flight.
                match.step();
            }
        }
        for (Controls controls : session.players()) {
            steer(controls, seconds);
        }
        camera.update(session.preferences().reducedMotion() ? 1 : seconds);
        planets.update(seconds);
        effects.update(seconds);
    }

    /** Zooms by the wheel and pans by a drag: of any button when {@code anyButton}, or else of all but the first. */
    void pointer(PointerEvent event, boolean anyButton) {
        switch (event.phase()) {
            case WHEEL -> camera.zoomAt(event.x(), event.y(), (float) Math.pow(1.2, event.wheel()));
            case DOWN -> grip = anyButton || event.button() != Pointer.Button.PRIMARY ? event : grip;
            case MOVE -> {
                if (grip != null) {
                    camera.drag(event.x() - grip.x(), event.y() - grip.y());
                    grip = event;
                }
            }
            case UP, CANCEL -> grip = null;
        }
    }

    void end(Play.Outcome result, boolean happy) {
        lastState = describe();
        outcome = result;
        celebrating = happy;
        endedAt = clock;
        effects.finish(happy);
    }

    /** Ends a match that the first player's side did not win. */
    void lose() {
        boolean standing = match.isStanding(match.level().seat());
        end(new Play.Loss(standing ? tr("Time is up") : tr("Your side is out"), Map.of()), false);
    }

    boolean hasEnded() {
        return outcome != null;
    }

    /** Empty until the ending has been seen. */
    Optional<Play.Outcome> outcome() {
        return clock - endedAt >= ENDING ? Optional.ofNullable(outcome) : Optional.empty();
    }

    /** {@code headroom} pixels under the top bar are kept clear of the map. */
    void paintMap(Canvas canvas, float headroom) {
        camera.frame(canvas.width(), Play.TOP_BAR + headroom, canvas.height() - Standings.HEIGHT);
        middleX = canvas.width() / 2;
        middleY = canvas.height() / 2;
        sky.paint(canvas, camera, clock, !session.preferences().reducedMotion());
        swarm.paint(canvas, hasEnded() && !celebrating ? 1 : ticker.phase());
        planets.paint(canvas, pulse());
        planets.paintGarrisons(canvas);
        effects.paint(canvas);
    }

    /** Shades the top bar and draws the standings, which stop short of {@code right}. */
    void paintFrame(Canvas canvas, float right) {
        canvas.gradient(0, 0, canvas.width(), Play.TOP_BAR, 0xe608071a, 0x0008071a);
        standings.paint(canvas, right);
    }

    String describe() {
        if (hasEnded()) {
            return lastState;
        }
        return "tick " + match.tick() + ", " + match.swarm().size() + " satellites, " + match.orders()
                + " orders, state " + Long.toHexString(match.stateHash());
    }

    private void steer(Controls controls, float seconds) {
        float byX = controls.axis(Binds.PAN_RIGHT, Binds.PAN_LEFT) * PAN_SPEED * seconds;
        float byY = controls.axis(Binds.PAN_DOWN, Binds.PAN_UP) * PAN_SPEED * seconds;
        if (byX != 0 || byY != 0) {
            camera.drag(byX, byY);
        }
        float zoom = controls.axis(Binds.ZOOM_OUT, Binds.ZOOM_IN);
        if (zoom != 0) {
            camera.zoomAt(middleX, middleY, (float) Math.exp(zoom * 1.6 * seconds));
        }
    }
}
