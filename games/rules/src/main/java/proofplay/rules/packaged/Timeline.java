package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proofplay.rules.tree.Value;

/** A solution of a real-time game: each change of what is held, in order. It goes on until the game ends, or its time does. */
public record Timeline(OutsideGame game, List<Change> changes) implements Script {
    static final String KEY = "inputs";

    /** From this tick on, these inputs are held: a bit for each, the first being 1. */
    public record Change(int tick, int held) {}

    public Timeline {
        changes = List.copyOf(changes);
    }

    static Timeline read(OutsideGame game, Value list) {
        Manifest manifest = game.manifest();
        int ticks = manifest.ticks() * manifest.seconds();
        List<Change> changes = new ArrayList<>();
        int last = -1;
        for (Value item : list.list(ticks)) {
            List<Value> pair = item.tuple(2, "[tick, letters]");
            int tick = pair.get(0).integer(0, ticks - 1);
            if (tick <= last) {
                pair.get(0).report("Each tick must be later than the one before.");
            }
            last = tick;
            int held = held(manifest.inputs(), pair.get(1));
            if (held != (changes.isEmpty() ? 0 : changes.get(changes.size() - 1).held())) {
                changes.add(new Change(tick, held));
            }
        }
        return new Timeline(game, changes);
    }

    @Override
    public int length() {
        return game.manifest().ticks() * game.manifest().seconds();
    }

    @Override
    public int at(int step) {
        int low = 0;
        int high = changes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (changes.get(middle).tick() <= step) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? 0 : changes.get(low - 1).held();
    }

    @Override
    public Map<String, Object> content() {
        return Map.of(
                KEY,
                changes.stream()
                        .map(change -> List.<Object>of(change.tick(), letters(change.held())))
                        .toList());
    }

    private String letters(int held) {
        List<Input> inputs = game.manifest().inputs();
        return IntStream.range(0, inputs.size())
                .filter(i -> (held >> i & 1) != 0)
                .mapToObj(i -> String.valueOf(inputs.get(i).letter()))
                .collect(Collectors.joining());
    }

    private static int held(List<Input> inputs, Value value) {
        String letters = value.paragraphs(inputs.size());
        int held = 0;
        for (int i = 0; i < letters.length(); i++) {
            int input = Input.indexOf(inputs, letters.charAt(i));
            if (input < 0) {
                value.report("Expected only the letters " + Input.letters(inputs) + ".");
                return 0;
            }
            held |= 1 << input;
        }
        return held;
    }
}
