package proofplay.rules.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One instance of a module, with a bound on all that each call takes and gives. For one thread. */
public final class Sandbox {
    /** For the exports that have no imports of their own. */
    public static final Engine.Host NO_IMPORTS = (function, arguments) -> {
        throw new IllegalStateException(function.word());
    };

    private static final int MOST_IMPORT_CALLS = 200_000;
    private static final int MOST_BYTES = 32 << 20;
    private static final int LONGEST_MESSAGE = 300;

    /** What a call of an import counts as, in instructions. */
    private static final int IMPORT_WORK = 100;

    private final Engine.Machine machine;
    private Export running = Export.START;
    private Engine.Host host = NO_IMPORTS;
    private @Nullable RuntimeException failure;
    private int importCalls;
    private int bytesPassed;

    /** Throws {@link Trap} if the module's start function or {@code _initialize} does not finish. */
    public Sandbox(MeteredModule module, Engine.Program program) {
        machine = program.instantiate(this::answer);
        for (Export setUp : new Export[] {Export.START, Export.INITIALIZE}) {
            if (module.exports(setUp)) {
                call(setUp, 0, 0, 0, NO_IMPORTS);
            }
        }
    }

    /** Throws {@link Trap}, or whatever {@code imports} threw. After that, every call throws the same. */
    public int call(Export function, int first, int second, int third, Engine.Host imports) {
        if (failure != null) {
            throw failure;
        }
        running = function;
        host = imports;
        importCalls = 0;
        bytesPassed = 0;
        try {
            return machine.call(function, function.fuel(), first, second, third);
        } catch (Engine.Crash crash) {
            failure = failure == null ? explain(crash) : failure;
            throw failure;
        }
    }

    /** What the last call took, in instructions. */
    public long work() {
        return running.fuel() - machine.fuel() + (long) importCalls * IMPORT_WORK + bytesPassed;
    }

    /** UTF-8 that ends with a zero byte. */
    public String text(int address, int mostBytes) {
        requireWithin(address, 1);
        for (int length = 64; ; length *= 4) {
            byte[] bytes = new byte[Math.min(Math.min(length, mostBytes + 1), machine.memoryBytes() - address)];
            machine.read(address, bytes, bytes.length);
            for (int end = 0; end < bytes.length; end++) {
                if (bytes[end] == 0) {
                    count(end);
                    return new String(bytes, 0, end, UTF_8);
                }
            }
            if (bytes.length > mostBytes) {
                throw Trap.flood(mostBytes + " bytes in one text");
            }
            requireWithin(address, bytes.length + 1);
        }
    }

    /** A text for people: one line, with no control character. */
    public String message(int address) {
        return plain(text(address, 16 * LONGEST_MESSAGE));
    }

    /** Copies a text with its zero byte if that fits, and gives its length without it either way. */
    public int give(byte[] text, int address, int room) {
        if (text.length < room) {
            count(text.length);
            write(address, Arrays.copyOf(text, text.length + 1), text.length + 1);
        }
        return text.length;
    }

    public void read(int address, byte[] into, int length) {
        requireWithin(address, length);
        machine.read(address, into, length);
    }

    public void write(int address, byte[] from, int length) {
        requireWithin(address, length);
        machine.write(address, from, length);
    }

    static String plain(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        for (; at < text.length() && at < LONGEST_MESSAGE; at += Character.charCount(text.codePointAt(at))) {
            shown.appendCodePoint(Character.isISOControl(text.codePointAt(at)) ? ' ' : text.codePointAt(at));
        }
        return at < text.length() ? shown + "…" : shown.toString();
    }

    /** An engine may wrap or lose what is thrown through it, so that is kept here. */
    private int answer(Import function, double[] arguments) {
        try {
            if (++importCalls > MOST_IMPORT_CALLS) {
                throw Trap.flood(MOST_IMPORT_CALLS + " calls in one " + running.word());
            }
            if (!function.isOpenTo(running)) {
                throw Trap.misuse("call " + function.word() + " in " + running.word() + ", where it is not allowed");
            }
            if (function == Import.FAIL) {
                throw new Trap(
                        "trap",
                        "The game's rules failed in " + running.word() + ": " + message((int) arguments[0]),
                        null);
            }
            return host.call(function, arguments);
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    private Trap explain(Engine.Crash crash) {
        String where = " in one " + running.word() + ".";
        if (machine.fuel() < 0) {
            return new Trap(
                    "over-budget",
                    "The game's rules need more than the limit of " + running.fuel() / 1_000_000
                            + " million instructions" + where,
                    null);
        }
        if (machine.depth() == MeteredModule.OUT_OF_MEMORY) {
            return new Trap(
                    "out-of-memory",
                    "The game's rules need more than the limit of " + MeteredModule.MOST_PAGES / 16 + " MiB of memory.",
                    null);
        }
        if (machine.depth() > MeteredModule.DEEPEST) {
            return new Trap("too-deep", "The game's rules nest their calls too deeply" + where, null);
        }
        return new Trap("trap", "The game's rules crashed in " + running.word() + ".", crash);
    }

    private void count(int bytes) {
        bytesPassed += bytes;
        if (bytesPassed > MOST_BYTES) {
            throw Trap.flood((MOST_BYTES >> 20) + " MiB in one " + running.word());
        }
    }

    public void requireWithin(int address, int length) {
        if (address < 0 || length < 0 || length > machine.memoryBytes() - address) {
            throw Trap.misuse("point outside their memory");
        }
    }
}
