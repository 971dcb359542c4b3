package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.function.IntPredicate;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Planet;
import proofplay.view.Driver;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;

/** Coaches on a map tagged "tutorial". Each lesson follows from the state of the match, so none can be missed. */
final class Tutorial {
    static final String TAG = "tutorial";

    /** What to say, and the planet to point at, or -1. */
    record Lesson(String text, int planet) {}

    private final Match match;
    private final Commander commander;
    private final int team;

    Tutorial(Match match, Commander commander) {
        this.match = match;
        this.commander = commander;
        team = commander.team;
    }

    Lesson lesson() {
        List<Planet> planets = match.planets();
        Controls controls = commander.controls;
        int home = find(at -> planets.get(at).owner() == team, 0);
        if (home < 0) {
            return new Lesson(tr("You have no planet left. Take one with the satellites that remain."), -1);
        }
        int hurt = find(at -> planets.get(at).owner() == team && planets.get(at).health() < 70, home);
        if (hurt >= 0) {
            return new Lesson(tr("This planet is losing health. Send satellites into it to heal it."), hurt);
        }
        boolean captured = find(at -> planets.get(at).owner() == team && startsNeutral(at), home) >= 0;
        int neutral = find(at -> planets.get(at).owner() == Planet.NOBODY && startsNeutral(at), home);
        if (!captured && neutral >= 0) {
            return capture(home, neutral);
        }
        boolean upgraded = find(at -> planets.get(at).owner() == team && hasGrown(at), home) >= 0;
        int small =
                find(at -> planets.get(at).owner() == team && planets.get(at).price(team) > 0, home);
        if (!upgraded && small >= 0) {
            return commander.needed(small) <= 0
                    ? new Lesson(tr("Each level makes one more satellite a second."), small)
                    : new Lesson(
                            tr(
                                    "A hollow dot is room to grow. Send 100 satellites into your own planet to raise its level. Dragging from empty space selects with a circle."),
                            small);
        }
        int enemy = find(
                at -> planets.get(at).owner() != Planet.NOBODY
                        && !planets.get(at).isFriendOf(team),
                home);
        if (controls.touches()) {
            return new Lesson(
                    tr(
                            "Now attack. Satellites destroy each other one for one, and 100 more bring a planet down. Gather plenty, select all, and send them in."),
                    enemy);
        }
        return new Lesson(
                tr(
                        "Now attack. Satellites destroy each other one for one, and 100 more bring a planet down. Gather plenty, press {0} to select all, and send them in.",
                        controls.label(Binds.ALL)),
                enemy);
    }

    private Lesson capture(int home, int neutral) {
        Controls controls = commander.controls;
        if (controls.touches()) {
            return captureByTouch(home, neutral);
        }
        boolean pointing = !commander.cursor.isSteered() && controls.kind() != Device.Kind.GAMEPAD;
        if (commander.needed(neutral) <= 0) {
            return new Lesson(
                    tr(
                            "They are on their way. {0} speeds up time, and {1} stops it.",
                            controls.label(Driver.FASTER), controls.label(Driver.FREEZE)),
                    neutral);
        }
        if (commander.inHand() == 0) {
            return new Lesson(
                    pointing
                            ? tr("This is your planet. Click it to select the satellites around it.")
                            : tr(
                                    "This is your planet. Move onto it and press {0} to select its satellites.",
                                    controls.label(Binds.ACT)),
                    home);
        }
        return new Lesson(
                pointing
                        ? tr("Now click the grey planet. 100 satellites capture it.")
                        : tr(
                                "Tap a direction to hop to the grey planet, and press {0}. 100 satellites capture it.",
                                controls.label(Binds.ACT)),
                neutral);
    }

    private Lesson captureByTouch(int home, int neutral) {
        if (commander.needed(neutral) <= 0) {
            return new Lesson(
                    tr("They are on their way. The buttons above speed up time, and two fingers zoom."), neutral);
        }
        return commander.inHand() == 0
                ? new Lesson(tr("This is your planet. Tap it to select the satellites around it."), home)
                : new Lesson(tr("Now tap the grey planet. 100 satellites capture it."), neutral);
    }

    private boolean startsNeutral(int at) {
        return match.level().sites().get(at).owner() == Planet.NOBODY;
    }

    private boolean hasGrown(int at) {
        return match.planets().get(at).level() > match.level().sites().get(at).level();
    }

    /** The planet nearest to {@code from} that passes the test, or -1. */
    private int find(IntPredicate test, int from) {
        List<Planet> planets = match.planets();
        int nearest = -1;
        double least = Double.MAX_VALUE;
        for (int at = 0; at < planets.size(); at++) {
            double distance = Math.hypot(
                    planets.get(at).x() - planets.get(from).x(),
                    planets.get(at).y() - planets.get(from).y());
            if (distance < least && test.test(at)) {
                nearest = at;
                least = distance;
            }
        }
        return nearest;
    }
}
