package proofplay.rules.orbit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A planet as its map gives it, in units.
 *
 * @param owner an index among the map's teams, or {@link Planet#NOBODY}
 */
public record Site(int x, int y, int level, int maxLevel, int owner, int satellites) {
    public Map<String, Object> toTree(List<Team> teams) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("at", List.of(x, y));
        tree.put("level", level);
        tree.put("max", maxLevel);
        if (owner != Planet.NOBODY) {
            tree.put("owner", teams.get(owner).id());
            tree.put("satellites", satellites);
        }
        return tree;
    }
}
