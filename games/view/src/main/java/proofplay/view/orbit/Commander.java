package proofplay.view.orbit;

import proofplay.rules.orbit.Command;
import proofplay.rules.orbit.Field;
import proofplay.rules.orbit.Fleet;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Selection;
import proofplay.rules.orbit.Target;
import proofplay.view.input.Controls;
import proofplay.view.sound.Speaker;

/**
 * Turns one player's presses and drags into commands. A pointer and a cursor make the same gestures: a click selects a
 * planet's satellites or sends the selection, a drag from a planet sends its satellites, and any other drag is a circle.
 */
final class Commander {
    /** Pixels that a press may wander and still be a click. */
    static final float SLOP = 9;

    /** What the held button is doing. */
    enum Gesture {
        NONE,
        PRESS,
        CIRCLE,
        ARROW
    }

    final int team;
    final Controls controls;
    final Cursor cursor;

    private final Scene scene;
    private final Recorder recorder;
    private final Speaker speaker;
    private final Fleet fleet;
    private Share share = Share.ALL;
    private Gesture gesture = Gesture.NONE;
    private float fromX;
    private float fromY;
    private int source;

    Commander(int team, Controls controls, Scene scene, Recorder recorder, Speaker speaker) {
        this.team = team;
        this.controls = controls;
        this.scene = scene;
        this.recorder = recorder;
        this.speaker = speaker;
        fleet = scene.match.fleet();
        cursor = new Cursor(scene, controls, team);
    }

    Share share() {
        return share;
    }

    Gesture gesture() {
        return gesture;
    }

    /** Where the drag began, on the map. */
    float fromX() {
        return fromX;
    }

    float fromY() {
        return fromY;
    }

    /** What the drag encloses. */
    Selection.Circle circle() {
        int radius = Math.round(Camera.clamp(dragLength(), 1, Selection.Circle.MAX_RADIUS));
        return new Selection.Circle(Math.round(fromX), Math.round(fromY), radius);
    }

    private float dragLength() {
        return (float) Math.hypot(cursor.x() - fromX, cursor.y() - fromY);
    }

    /** The satellites that letting go or clicking now would draw on. */
    int inHand() {
        int selected = fleet.selectedCount(team);
        return gesture == Gesture.ARROW ? Math.max(selected, orbiting(source)) : selected;
    }

    /** How many more the planet takes, counting its guards and the team's own that are on their way. */
    int needed(int planet) {
        return scene.match.planets().get(planet).price(team) + guards(planet) - fleet.countAt(planet, team, true);
    }

    /** How many of those in hand an order would send to a planet, or to open space at -1. */
    int sending(int planet) {
        int held = inHand();
        return switch (share) {
            case ALL -> held;
            case HALF -> (held + 1) / 2;
            case ENOUGH -> planet < 0 || needed(planet) <= 0 ? held : Math.min(held, needed(planet));
        };
    }

    void nextShare() {
        share = share.next();
        speaker.play(Chimes.SELECT);
    }

    void selectAll() {
        select(Selection.ALL, false);
    }

    void clear() {
        cancel();
        if (fleet.selectedCount(team) > 0) {
            select(Selection.NONE, false);
        }
    }

    void cancel() {
        gesture = Gesture.NONE;
    }

    void down() {
        gesture = Gesture.PRESS;
        fromX = cursor.x();
        fromY = cursor.y();
        source = cursor.planet();
    }

    /** Call when the cursor may have moved. */
    void moved() {
        if (gesture != Gesture.PRESS || dragLength() * scene.camera.scale() <= SLOP) {
            return;
        }
        if (source < 0 || orbiting(source) == 0) {
            gesture = source >= 0 && cursor.planet() == source ? Gesture.PRESS : Gesture.CIRCLE;
        } else if (cursor.planet() != source) {
            gesture = Gesture.ARROW;
            fromX = scene.match.planets().get(source).x();
            fromY = scene.match.planets().get(source).y();
        }
    }

    void up() {
        moved();
        Gesture ended = gesture;
        gesture = Gesture.NONE;
        boolean adding = controls.held(Binds.ADD);
        int planet = cursor.planet();
        switch (ended) {
            case NONE -> {}
            case CIRCLE -> select(circle(), adding);
            case ARROW -> {
                // Dragging back to where it began calls the order off.
                if (planet != source) {
                    give(new Command.Select(new Selection.Around(source), true));
                    send(planet);
                }
            }
            case PRESS -> {
                if (!adding && fleet.selectedCount(team) > 0) {
                    send(planet);
                } else if (swarmAtCursor() >= 0) {
                    select(new Selection.Around(swarmAtCursor()), adding);
                }
            }
        }
    }

    /** The nearest planet within whose orbit the cursor lies and the team has satellites, or -1. */
    private int swarmAtCursor() {
        int nearest = -1;
        double least = Double.MAX_VALUE;
        for (int at = 0; at < scene.match.planets().size(); at++) {
            Planet planet = scene.match.planets().get(at);
            double distance = Math.hypot(planet.x() - cursor.x(), planet.y() - cursor.y());
            boolean within = at == cursor.planet() || distance <= Planet.orbitRadius(planet.level()) * 1.25;
            if (within && distance < least && orbiting(at) > 0) {
                nearest = at;
                least = distance;
            }
        }
        return nearest;
    }

    private int orbiting(int planet) {
        return fleet.countAt(planet, team, false);
    }

    /** The enemies that orbit the planet or are bound for it, each of which can undo one satellite. */
    private int guards(int at) {
        int guards = 0;
        Planet planet = scene.match.planets().get(at);
        for (int other = 0; other < scene.match.level().teams().size(); other++) {
            if (scene.match.level().sideOf(other) != scene.match.level().sideOf(team)) {
                guards += fleet.countAt(at, other, true)
                        + (planet.isFriendOf(team) ? 0 : fleet.countAt(at, other, false));
            }
        }
        return guards;
    }

    private void select(Selection selection, boolean adding) {
        give(new Command.Select(selection, adding));
        speaker.play(Chimes.SELECT);
    }

    private void send(int planet) {
        int count = sending(planet);
        Field field = scene.match.level().field();
        Target target = planet >= 0
                ? new Target.Into(planet)
                : new Target.Point(
                        Math.round(Camera.clamp(cursor.x(), field.left(), field.right())),
                        Math.round(Camera.clamp(cursor.y(), field.top(), field.bottom())));
        if (count > 0) {
            give(new Command.Send(target, share == Share.ALL ? Command.Send.EVERY : count));
        }
    }

    private void give(Command command) {
        if (!scene.hasEnded()) {
            recorder.give(team, command);
        }
    }
}
