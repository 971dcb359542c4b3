package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Games;
import proofplay.rules.Metric;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/**
 * What a package says of its game. docs/game-interface.md describes the file.
 *
 * @param licence of the starter levels, as the API names it
 * @param levelKeys those that the module reads
 * @param ticks steps in a second; 0 for a turn-based game
 * @param seconds the longest run of a real-time game
 * @param start the content of a new level in the editor
 * @param background 0xAARRGGBB
 */
public record Manifest(
        String id,
        String name,
        String version,
        String tagline,
        String homepage,
        String licence,
        List<String> levelKeys,
        List<Measure> measures,
        List<Input> inputs,
        int ticks,
        int seconds,
        @Nullable Grid grid,
        Map<String, Object> start,
        int background,
        List<String> sprites) {
    /** The newest version of the interface. */
    public static final int INTERFACE = 1;

    private static final List<String> KEYS = List.of(
            "interface",
            "id",
            "name",
            "version",
            "tagline",
            "homepage",
            "licence",
            "keys",
            "metrics",
            "inputs",
            "ticks",
            "seconds",
            "grid",
            "start",
            "background",
            "sprites");
    private static final List<String> SHARED_KEYS =
            List.of("format", "game", "title", "description", "tags", OutsideGame.AUTHOR);
    private static final List<String> LICENCES = List.of("all-rights-reserved", "cc-by", "cc-by-sa", "cc0");
    private static final int MOST_KEYS = 32;
    private static final int MOST_METRICS = 4;
    private static final int MOST_SPRITES = 256;
    private static final int NIGHT = 0xff12102a;

    /** A metric, what it means, and whether the platform counts it as the number of steps. */
    public record Measure(Metric metric, String meaning, boolean countsSteps) {}

    /** Throws {@link InvalidTreeException} with everything that is wrong. */
    public static Manifest read(@Nullable Object tree) {
        Value file = Value.root(tree);
        file.expectMap();
        file.stopOnFlaws();
        int wanted = file.get("interface").integer(1, Integer.MAX_VALUE);
        if (wanted > INTERFACE) {
            file.get("interface")
                    .report("This game needs interface " + wanted + ", and this release has " + INTERFACE
                            + ". Get a newer release of Proofplay.");
            file.stopOnFlaws();
        }
        file.allowOnly(KEYS);
        int ticks = file.get("ticks").integer(1, 240, 0);
        List<String> keys = levelKeys(file.get("keys"));
        Manifest manifest = new Manifest(
                id(file.get("id")),
                file.get("name").line(40),
                optional(file.get("version"), 20),
                optional(file.get("tagline"), 120),
                homepage(file.get("homepage")),
                file.get("licence").isPresent() ? file.get("licence").choice(LICENCES, word -> word) : LICENCES.get(0),
                keys,
                measures(file.get("metrics"), ticks),
                Input.readAll(file.get("inputs"), ticks > 0),
                ticks,
                file.get("seconds").integer(1, 3600, 600),
                file.get("grid").isPresent() ? Grid.read(file.get("grid"), keys) : null,
                start(file.get("start"), keys),
                color(file.get("background"), tree instanceof Map<?, ?> given && given.containsKey("background")),
                file.get("sprites").list(MOST_SPRITES).stream()
                        .map(name -> name.line(100))
                        .toList());
        file.stopOnFlaws();
        return manifest;
    }

    public boolean isTurnBased() {
        return ticks == 0;
    }

    public List<Metric> metrics() {
        return measures.stream().map(Measure::metric).toList();
    }

    /** Whether the fewest steps make the best run. */
    public boolean ranksBySteps() {
        return measures.get(0).countsSteps() && measures.get(0).metric().better() == Metric.Better.LOWER;
    }

    /** Whether one module gives the same verdicts and the same search under both, as it does if only words, controls and looks differ. */
    public boolean playsLike(Manifest other) {
        return rules().equals(other.rules());
    }

    private List<Object> rules() {
        return List.of(
                levelKeys,
                ticks,
                seconds,
                inputs.stream()
                        .map(input -> List.<Object>of(input.letter(), input.aimed()))
                        .toList(),
                measures.stream()
                        .map(each -> List.<Object>of(
                                each.metric().id(), each.metric().better(), each.countsSteps()))
                        .toList());
    }

    static String optional(Value value, int longest) {
        return value.isPresent() && !"".equals(value.tree()) ? value.line(longest) : "";
    }

    /** A list that has something in it. */
    static List<Value> some(Value list, int most) {
        int flaws = list.flawCount();
        List<Value> items = list.list(most);
        if (items.isEmpty() && list.flawCount() == flaws) {
            list.report("Give a list of 1 to " + most + ".");
        }
        return items;
    }

    private static String id(Value value) {
        String id = word(value);
        if (Games.find(id).isPresent()) {
            value.report("A built-in game has this id.");
        }
        return id;
    }

    private static String word(Value value) {
        String word = value.line(24);
        if (!word.isEmpty()
                && (word.charAt(0) < 'a'
                        || !word.chars().allMatch(c -> (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-'))) {
            value.report("An id starts with a letter, and has only a to z, digits and -.");
        }
        return word;
    }

    private static String homepage(Value value) {
        String address = optional(value, 200);
        if (!address.isEmpty() && !address.startsWith("https://") && !address.startsWith("http://")) {
            value.report("An address starts with https:// or http://.");
        }
        return address;
    }

    private static List<String> levelKeys(Value list) {
        List<String> keys = new ArrayList<>();
        for (Value item : some(list, MOST_KEYS)) {
            String key = item.line(40);
            if (Stream.concat(SHARED_KEYS.stream(), keys.stream()).anyMatch(key::equalsIgnoreCase)) {
                item.report("This key is listed already, or is one that every level has.");
            }
            keys.add(key);
        }
        return List.copyOf(keys);
    }

    private static List<Measure> measures(Value list, int ticks) {
        List<Measure> measures = new ArrayList<>();
        for (Value item : some(list, MOST_METRICS)) {
            item.allowOnly(List.of("id", "name", "better", "counts", "meaning"));
            String id = word(item.get("id"));
            if (measures.stream().anyMatch(other -> other.metric().id().equals(id))) {
                item.get("id").report("Two metrics have this id.");
            }
            boolean steps = item.get("counts").isPresent();
            if (steps) {
                item.get("counts").choice(List.of("steps"), word -> word);
            }
            Metric.Better better = item.get("better").isPresent()
                    ? item.get("better")
                            .choice(
                                    List.of(Metric.Better.values()),
                                    end -> end.name().toLowerCase(Locale.ROOT))
                    : Metric.Better.LOWER;
            measures.add(new Measure(
                    new Metric(id, item.get("name").line(24), better, steps ? ticks : 0),
                    optional(item.get("meaning"), 120),
                    steps));
        }
        return List.copyOf(measures);
    }

    private static Map<String, Object> start(Value value, List<String> keys) {
        if (value.isPresent() && !keys.isEmpty()) {
            value.allowOnly(keys);
        }
        return value.trees(keys);
    }

    /** YAML takes a colour without quotes for a comment, which leaves its key {@code written} but empty. */
    private static int color(Value value, boolean written) {
        String text = optional(value, 7).toLowerCase(Locale.ROOT);
        if (text.length() == 7
                && text.startsWith("#")
                && text.chars().skip(1).allMatch(c -> "0123456789abcdef".indexOf(c) >= 0)) {
            return 0xff000000 | Integer.parseInt(text.substring(1), 16);
        }
        if (written || !text.isEmpty()) {
            value.report("Expected a colour in quotes, such as \"#12102a\".");
        }
        return NIGHT;
    }
}
