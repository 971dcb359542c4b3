package proofplay.web.editor.dusk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** A course being edited. Each item is well formed, but together they need not make a valid level. */
final class Road {
    static final int MIN_FINISH = 200;
    static final int MAX_FINISH = 200_000;

    /** More than a level may have, so that one too many can still be erased here. */
    private static final int MOST_ITEMS = 5000;

    final List<Item> items = new ArrayList<>();
    int finish;

    private Road() {}

    /** Empty if an item or the finish cannot be read. */
    static Optional<Road> of(Map<String, Object> tree) {
        Road road = new Road();
        Value file = Value.root(tree);
        try {
            road.finish = file.get("finish").integer(MIN_FINISH, MAX_FINISH);
            file.get("platforms").list(MOST_ITEMS).forEach(value -> road.read(Item.Sort.PLATFORM, value));
            file.get("hazards").list(MOST_ITEMS).forEach(value -> road.read(Item.Sort.HAZARD, value));
            for (Value value : file.get("pickups").list(MOST_ITEMS)) {
                Value kind = value.get("kind");
                road.read(
                        kind.isPresent()
                                ? kind.choice(List.of(Item.Sort.SPARK, Item.Sort.STAR), Item.Sort::word)
                                : Item.Sort.SPARK,
                        value);
            }
            file.stopOnFlaws();
            return Optional.of(road);
        } catch (InvalidTreeException shownBesideTheEditor) {
            return Optional.empty();
        }
    }

    Map<String, Object> into(Map<String, Object> tree) {
        Map<String, Object> changed = new LinkedHashMap<>(tree);
        changed.put("finish", finish);
        changed.put("platforms", trees(sort -> sort == Item.Sort.PLATFORM));
        changed.put("hazards", trees(sort -> sort == Item.Sort.HAZARD));
        changed.put("pickups", trees(Item.Sort::isPickup));
        return changed;
    }

    /** It stops at the last item, since none may lie beyond it. */
    void moveFinish(int x) {
        int last = items.stream().mapToInt(Item::x).max().orElse(0);
        finish = Math.clamp(x, Math.max(MIN_FINISH, last), MAX_FINISH);
    }

    private List<Map<String, Object>> trees(Predicate<Item.Sort> wanted) {
        return items.stream()
                .filter(item -> wanted.test(item.sort()))
                .map(Item::toTree)
                .toList();
    }

    private void read(Item.Sort sort, Value value) {
        List<Value> at = value.get("at").tuple(2, "[x, y]");
        Value kind = value.get("kind");
        items.add(new Item(
                sort,
                at.get(0).integer(0, MAX_FINISH),
                at.get(1).integer(0, Course.HEIGHT),
                value.get("width").integer(1, MAX_FINISH, sort.width),
                value.get("height").integer(1, Course.HEIGHT, sort.height),
                kind.isPresent() && !sort.isPickup() ? kind.choice(List.of(Kind.values()), Kind::word) : Kind.PLAIN));
    }
}
