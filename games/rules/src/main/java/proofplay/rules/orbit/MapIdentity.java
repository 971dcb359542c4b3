package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Describes a map free of its names, order and seed, and alike when it is shifted, mirrored or given a quarter turn.
 * Fingerprints rest on the text's exact form.
 */
final class MapIdentity {
    private MapIdentity() {}

    static String of(OrbitLevel level) {
        List<String> views = new ArrayList<>();
        for (int view = 0; view < 8; view++) {
            views.add(describe(level, view));
        }
        return level.cap() + ";" + level.maxTicks() + ";" + Collections.min(views);
    }

    private static String describe(OrbitLevel level, int view) {
        List<String> sides = new ArrayList<>();
        for (int side = 0; side < level.teams().size(); side++) {
            List<String> teams = new ArrayList<>();
            for (int team = side; team < level.teams().size(); team++) {
                if (level.sideOf(team) == side) {
                    String control = level.teams().get(team).control().word();
                    teams.add((team == level.seat() ? "first" : control) + planets(level, team, view));
                }
            }
            if (!teams.isEmpty()) {
                sides.add(sorted(teams));
            }
        }
        return sorted(sides) + planets(level, Planet.NOBODY, view);
    }

    private static String planets(OrbitLevel level, int owner, int view) {
        Field field = level.field();
        List<String> planets = new ArrayList<>();
        for (Site site : level.sites()) {
            if (site.owner() == owner) {
                int x = (view & 1) == 0 ? site.x() - field.left() : field.right() - site.x();
                int y = (view & 2) == 0 ? site.y() - field.top() : field.bottom() - site.y();
                planets.add(((view & 4) == 0 ? x + " " + y : y + " " + x) + " " + site.level() + " " + site.maxLevel()
                        + " " + site.satellites());
            }
        }
        return sorted(planets);
    }

    private static String sorted(List<String> parts) {
        Collections.sort(parts);
        return "(" + String.join(",", parts) + ")";
    }
}
