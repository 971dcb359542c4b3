package proofplay.wasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes valid functions at random, as text: every type, and branches that take values along, leave operands behind or precede dead code. */
final class RandomFunctions {
    private static final List<String> TYPES = List.of("i32", "i64", "f32", "f64");
    private static final String NONE = "";
    private static final int LOCALS = 3;

    private final Random random;

    /** What a branch to each open block takes along, or null for a loop, to which only its own counter branches. */
    private final List<String> open = new ArrayList<>();

    private int loops;

    RandomFunctions(long seed) {
        random = new Random(seed);
    }

    /** A function from an i32 to an i32, which depends on all of its locals. It calls {@code $callee} of the same type. */
    String function(String name, String callee) {
        loops = 0;
        open.add("i32");
        String body = statements(4) + statements(4);
        open.clear();
        StringBuilder locals = new StringBuilder();
        StringBuilder sum = new StringBuilder("(local.get $seed)");
        for (String type : TYPES) {
            for (int i = 0; i < LOCALS; i++) {
                locals.append("(local $%s_%d %s)".formatted(type, i, type));
                sum.append(convert("i32", type, "(local.get $%s_%d)".formatted(type, i)))
                        .append("(i32.add)");
            }
        }
        IntStream.range(0, loops).forEach(loop -> locals.append("(local $loop%d i32)".formatted(loop)));
        return "(func $%s (param $seed i32) (result i32) %s %s %s)"
                .formatted(name, locals, body.replace("$callee", "$" + callee), sum);
    }

    private String statements(int depth) {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> statement(depth))
                .collect(Collectors.joining(" "));
    }

    private String statement(int depth) {
        String type = type();
        return switch (depth <= 0 ? random.nextInt(3) : random.nextInt(8)) {
            case 0 -> "(local.set %s %s)".formatted(local(type), value(type, depth - 1));
            case 1 -> "(%s.store (i32.const %d) %s)".formatted(type, address(), value(type, depth - 1));
            case 2 -> "(if %s (then %s))".formatted(rarely(), inside(NONE, () -> branch(depth - 1)));
            case 3 -> "(block %s)".formatted(inside(NONE, () -> statements(depth - 1)));
            case 4 -> "(if %s (then %s))".formatted(coin(), inside(NONE, () -> statements(depth - 1)));
            case 5 -> loop(NONE, depth);
            case 6 -> {
                int target = target();
                String carried = open.get(target);
                String branch = "(br_if %d %s %s)".formatted(out(target), operand(carried, depth - 1), rarely());
                yield carried.isEmpty() ? branch : "(local.set %s %s)".formatted(local(carried), branch);
            }
            default -> "(drop %s)".formatted(value(type, depth - 1));
        };
    }

    private String branch(int depth) {
        int target = target();
        String carried = open.get(target);
        String others = IntStream.range(0, open.size())
                .filter(other -> carried.equals(open.get(other)))
                .mapToObj(other -> String.valueOf(out(other)))
                .collect(Collectors.joining(" "));
        String branch = switch (random.nextInt(8)) {
            case 0 -> "(return %s)".formatted(value("i32", depth - 1));
            case 1, 2, 3 ->
                "(br_table %s %d %s (i32.rem_s %s (i32.const 5)))"
                        .formatted(others, out(target), operand(carried, depth - 1), noise());
            default -> "(br %d %s)".formatted(out(target), operand(carried, depth - 1));
        };
        return (random.nextBoolean() ? value(type(), 0) : "")
                + branch
                + (random.nextBoolean() ? "(drop (block (result i32) (i32.const 1))) (drop (i32.add))" : "");
    }

    private String value(String type, int depth) {
        String other = type();
        return switch (depth <= 0 ? random.nextInt(3) : random.nextInt(12)) {
            case 0 -> "(local.get %s)".formatted(local(type));
            case 1 -> "(%s.load (i32.const %d))".formatted(type, address());
            case 2 -> convert(type, "i32", noise());
            case 3, 4 -> "(%s.sub %s %s)".formatted(type, value(type, depth - 1), value(type, depth - 1));
            case 5 -> convert(type, other, value(other, depth - 1));
            case 6 -> "(select %s %s %s)".formatted(value(type, depth - 1), value(type, depth - 1), coin());
            case 7 -> "(block (result %s) %s)".formatted(type, inside(type, () -> ending(type, depth)));
            case 8 ->
                "(if (result %s) %s (then %s) (else %s))"
                        .formatted(
                                type,
                                coin(),
                                inside(type, () -> ending(type, depth)),
                                inside(type, () -> random.nextInt(3) == 0 ? branch(depth - 1) : ending(type, depth)));
            case 9 -> loop(type, depth);
            case 10 -> "(local.tee %s %s)".formatted(local(type), value(type, depth - 1));
            default -> convert(type, "i32", "(call $callee %s)".formatted(value("i32", depth - 1)));
        };
    }

    private String ending(String type, int depth) {
        return statements(depth - 1) + operand(type, depth - 1);
    }

    private String operand(String type, int depth) {
        return type.isEmpty() ? "" : value(type, depth);
    }

    /** It runs three times. */
    private String loop(String type, int depth) {
        int counter = loops++;
        return "(loop %s %s)"
                .formatted(
                        type.isEmpty() ? "" : "(result " + type + ")",
                        inside(
                                null,
                                () -> statements(depth - 1)
                                        + "(br_if 0 (i32.rem_u (local.tee $loop%d (i32.add (local.get $loop%d) (i32.const 1))) (i32.const 3)))"
                                                .formatted(counter, counter)
                                        + operand(type, depth - 1)));
    }

    private String inside(String carried, Supplier<String> body) {
        open.add(carried);
        String text = body.get();
        open.removeLast();
        return text;
    }

    private static String convert(String to, String from, String value) {
        if (to.equals(from)) {
            return value;
        }
        String operation = to.charAt(0) != from.charAt(0)
                ? (to.startsWith("f") ? "convert_" : "trunc_sat_") + from + "_s"
                : switch (to) {
                    case "i32" -> "wrap_i64";
                    case "i64" -> "extend_i32_s";
                    case "f32" -> "demote_f64";
                    default -> "promote_f32";
                };
        return "(%s.%s %s)".formatted(to, operation, value);
    }

    /** The next number of a generator that the function's argument seeds. */
    private static String noise() {
        return "(i32.shr_s (local.tee $seed (i32.add (i32.mul (local.get $seed) (i32.const 1103515245)) (i32.const 12345))) (i32.const 16))";
    }

    private static String coin() {
        return "(i32.and %s (i32.const 1))".formatted(noise());
    }

    private static String rarely() {
        return "(i32.eqz (i32.and %s (i32.const 7)))".formatted(noise());
    }

    private int target() {
        int target = random.nextInt(open.size());
        return open.get(target) == null ? target() : target;
    }

    private int out(int target) {
        return open.size() - 1 - target;
    }

    private String type() {
        return TYPES.get(random.nextInt(TYPES.size()));
    }

    private String local(String type) {
        return "$" + type + "_" + random.nextInt(LOCALS);
    }

    private int address() {
        return 1024 + 8 * random.nextInt(8);
    }
}
