package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proofplay.rules.Budget;
import proofplay.rules.LevelInfo;
import proofplay.rules.Verdict;
import proofplay.rules.tree.Value;

/** Builds small courses through the reader. */
final class Courses {
    final Map<String, Object> tree = new HashMap<>(Map.of("tier", "beginner", "finish", 3000));

    Courses with(String key, Object value) {
        tree.put(key, value);
        return this;
    }

    Courses platform(int x, int y, int width, String kind) {
        return add("platforms", Map.of("at", List.of(x, y), "width", width, "kind", kind));
    }

    Courses platform(int x, int y, int width) {
        return platform(x, y, width, "plain");
    }

    Courses hazard(int x, int y, String kind) {
        return add("hazards", Map.of("at", List.of(x, y), "kind", kind));
    }

    Courses pickup(int x, int y, String kind) {
        return add("pickups", Map.of("at", List.of(x, y), "kind", kind));
    }

    private Courses add(String key, Object item) {
        List<Object> items = new ArrayList<>((List<?>) tree.getOrDefault(key, List.of()));
        items.add(item);
        return with(key, items);
    }

    DuskLevel level() {
        return read(tree);
    }

    Verdict verify(Integer... presses) {
        return level().verify(new DuskSolution(List.of(presses)), Budget.standard());
    }

    /** The run after so many ticks. */
    Run after(int ticks, Integer... presses) {
        Run run = new Run(level());
        for (int tick = 0; tick < ticks; tick++) {
            run.step(List.of(presses).contains(tick));
        }
        return run;
    }

    static Courses flat() {
        return new Courses().platform(0, 400, 3000);
    }

    static DuskLevel read(Map<String, Object> tree) {
        Value file = Value.root(tree);
        DuskLevel level = Dusk.GAME.readLevel(new LevelInfo(1, "Test", "", List.of()), file);
        file.stopOnFlaws();
        return level;
    }
}
