package proofplay.rules.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import proofplay.rules.tree.Value;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;

/**
 * Has a module read a level, and answers what it asks. It knows the parts of the file by number, the whole being 0.
 *
 * <p>The canonical content is what the module read, in the order in which it asked. A key that it never asks for is an error.
 */
final class LevelReader {
    private static final int LARGEST_STATE = 4096;
    private static final int MOST_ITEMS = 100_000;
    private static final int DEEPEST = 30;
    private static final int LONGEST_KEY = 40;
    private static final int LONGEST_TEXT = 1 << 20;

    int width = 1;
    int height = 1;
    int stateAddress;
    int stateBytes;

    private final Sandbox sandbox;
    private final Manifest manifest;
    private final List<Node> nodes = new ArrayList<>();
    private boolean sized;

    /** A part of the file, and what has been asked of it. */
    private static final class Node {
        final Value value;
        final int number;
        final int depth;
        final Map<String, Node> fields = new LinkedHashMap<>();
        final Map<Integer, Node> items = new TreeMap<>();

        @Nullable
        List<Value> list;

        @Nullable
        Object scalar;

        @Nullable
        Range range;

        boolean needed;
        boolean dropped;

        Node(Value value, int number, int depth) {
            this.value = value;
            this.number = number;
            this.depth = depth;
        }
    }

    /** Throws {@link Trap}. What is wrong with the level is reported to {@code file}. */
    LevelReader(Sandbox sandbox, Manifest manifest, Value file) {
        this.sandbox = sandbox;
        this.manifest = manifest;
        nodes.add(new Node(file, 0, 0));
        int flaws = file.flawCount();
        sandbox.call(Export.READ, 0, 0, 0, this::answer);
        if (!sized && file.flawCount() == flaws && manifest.inputs().stream().anyMatch(Input::aimed)) {
            throw Trap.misuse("do not call size in read, so their aimed inputs have no cells to aim at");
        }
    }

    /** Reports the keys that were not asked for. */
    Map<String, Object> content() {
        return fields(nodes.get(0));
    }

    /** Of the level's own keys that were read as numbers. */
    Map<String, Range> ranges() {
        Map<String, Range> ranges = new LinkedHashMap<>();
        nodes.get(0)
                .fields
                .forEach((key, field) -> Optional.ofNullable(field.range).ifPresent(range -> ranges.put(key, range)));
        return ranges;
    }

    private int answer(Import function, double[] arguments) {
        int first = (int) arguments[0];
        int second = (int) arguments[1];
        int third = (int) arguments[2];
        switch (function) {
            case SIZE -> size(first, second);
            case STATE -> state(first, second);
            case REWRITE -> rewrite(node(first), second);
            case ERROR -> {
                Value value = node(first).value;
                value.reportAt(second < 0 ? value.path() : Value.pathOf(value.path(), second), sandbox.message(third));
            }
            default -> {
                return ask(function, node(first), second, third);
            }
        }
        return 0;
    }

    private int ask(Import function, Node node, int second, int third) {
        return switch (function) {
            case FIELD -> field(node, second).number;
            case COUNT -> list(node).size();
            case ITEM -> item(node, second).number;
            case PRESENT -> node.value.isPresent() ? 1 : 0;
            case NUMBER -> {
                node.range = new Range(second, third);
                yield keep(node, node.value.integer(second, third));
            }
            case FLAG -> {
                boolean flag = node.value.flag();
                node.scalar = flag;
                yield flag ? 1 : 0;
            }
            default ->
                sandbox.give(keep(node, node.value.verbatim(LONGEST_TEXT)).getBytes(UTF_8), second, third);
        };
    }

    private static <T> T keep(Node node, T scalar) {
        node.scalar = scalar;
        node.needed = true;
        return scalar;
    }

    private Node node(int number) {
        if (number < 0 || number >= nodes.size()) {
            throw Trap.misuse("name a value that they were not given");
        }
        return nodes.get(number);
    }

    private Node field(Node parent, int name) {
        String key = sandbox.text(name, LONGEST_KEY);
        if (parent.number == 0 && !manifest.levelKeys().contains(key)) {
            throw Trap.misuse("read \"" + sandbox.message(name) + "\", which game.yaml does not list under keys");
        }
        return parent.fields.computeIfAbsent(key, unused -> child(parent, parent.value.get(key)));
    }

    private Node item(Node parent, int index) {
        List<Value> list = list(parent);
        if (index < 0 || index >= list.size()) {
            throw Trap.misuse("read past the end of a list");
        }
        return parent.items.computeIfAbsent(index, unused -> child(parent, list.get(index)));
    }

    private static List<Value> list(Node node) {
        if (node.list == null) {
            node.list = node.value.rows(MOST_ITEMS);
        }
        return node.list;
    }

    private Node child(Node parent, Value value) {
        if (parent.depth == DEEPEST) {
            throw Trap.misuse("read more than " + DEEPEST + " levels deep");
        }
        Node child = new Node(value, nodes.size(), parent.depth + 1);
        nodes.add(child);
        return child;
    }

    private void rewrite(Node node, int text) {
        node.dropped = text == 0;
        node.scalar = node.dropped ? null : sandbox.text(text, LONGEST_TEXT);
    }

    private void size(int across, int down) {
        if (Math.min(across, down) < 1 || Math.max(across, down) > Moves.SIDE) {
            throw Trap.misuse("give a size outside 1 to " + Moves.SIDE);
        }
        width = across;
        height = down;
        sized = true;
    }

    private void state(int address, int bytes) {
        if (bytes < 1 || bytes > LARGEST_STATE) {
            throw Trap.misuse("give a state outside 1 to " + LARGEST_STATE + " bytes");
        }
        sandbox.requireWithin(address, bytes);
        stateAddress = address;
        stateBytes = bytes;
    }

    private Map<String, Object> fields(Node node) {
        Map<String, Object> map = new LinkedHashMap<>();
        node.fields.forEach((key, field) -> canonical(field).ifPresent(tree -> map.put(key, tree)));
        return Collections.unmodifiableMap(map);
    }

    private Optional<Object> canonical(Node node) {
        boolean present = node.value.isPresent();
        if (!node.fields.isEmpty() && (present || node.fields.values().stream().anyMatch(field -> field.needed))) {
            node.value.allowOnly(List.copyOf(node.fields.keySet()));
        }
        if (!present || node.dropped) {
            return Optional.empty();
        }
        if (node.list != null) {
            return Optional.of(node.items.values().stream()
                    .flatMap(item -> canonical(item).stream())
                    .toList());
        }
        return node.fields.isEmpty() ? Optional.ofNullable(node.scalar) : Optional.of(fields(node));
    }
}
