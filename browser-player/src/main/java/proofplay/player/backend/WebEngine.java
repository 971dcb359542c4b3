package proofplay.player.backend;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import proofplay.rules.wasm.Counters;
import proofplay.rules.wasm.Engine;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.ModuleRefused;

/** Runs modules on the browser's own WebAssembly. */
public final class WebEngine implements Engine {
    private static final Import[] IMPORTS = Import.values();

    @JSFunctor
    interface Imports extends JSObject {
        int call(int function, double a, double b, double c, double d, double e, double f);
    }

    @Override
    public Counters counters() {
        return Counters.GLOBALS;
    }

    @Override
    public Program compile(MeteredModule metered) {
        JSObject module = compiled(metered.bytes());
        if (module == null) {
            throw ModuleRefused.invalid();
        }
        String[] names = Arrays.stream(IMPORTS).map(Import::word).toArray(String[]::new);
        return host -> {
            double[] arguments = new double[Import.MOST_PARAMETERS];
            return new Running(instantiate(module, Import.MODULE, names, (function, a, b, c, d, e, f) -> {
                arguments[0] = a;
                arguments[1] = b;
                arguments[2] = c;
                arguments[3] = d;
                arguments[4] = e;
                arguments[5] = f;
                return host.call(IMPORTS[function], arguments);
            }));
        };
    }

    private static final class Running implements Machine {
        private final JSObject exports;

        Running(JSObject exports) {
            this.exports = exports;
        }

        @Override
        public int call(Export function, long fuel, int first, int second, int third) {
            double result = invoke(exports, MeteredModule.FUEL, (double) fuel, function.word(), first, second, third);
            if (Double.isNaN(result)) {
                throw new Crash("The browser stopped the module.");
            }
            return (int) result;
        }

        @Override
        public long fuel() {
            return (long) global(exports, MeteredModule.FUEL);
        }

        @Override
        public int depth() {
            return (int) global(exports, MeteredModule.DEPTH);
        }

        @Override
        public int memoryBytes() {
            return size(exports);
        }

        @Override
        public void read(int address, byte[] into, int length) {
            copyOut(exports, address, into, length);
        }

        @Override
        public void write(int address, byte[] from, int length) {
            copyIn(exports, address, from, length);
        }
    }

    @JSBody(params = "bytes", script = "try { return new WebAssembly.Module(bytes); } catch (failure) { return null; }")
    private static native @Nullable JSObject compiled(byte[] bytes);

    // TeaVM renames a script's parameters to single letters, so a name of one letter inside it would hide one.
    @JSBody(
            params = {"module", "from", "names", "host"},
            script = """
                    var imports = {};
                    imports[from] = {};
                    names.forEach(function(name, index) {
                        imports[from][name] = function(arg0, arg1, arg2, arg3, arg4, arg5) {
                            return host(index, +arg0, +arg1, +arg2, +arg3, +arg4, +arg5);
                        };
                    });
                    return new WebAssembly.Instance(module, imports).exports;""")
    private static native JSObject instantiate(JSObject module, String from, String[] names, Imports host);

    /** Not a number if the call did not return. */
    @JSBody(
            params = {"own", "counter", "fuel", "name", "a", "b", "c"},
            script =
                    "own[counter].value = BigInt(fuel); try { return own[name](a, b, c) | 0; } catch (failure) { return NaN; }")
    private static native double invoke(JSObject own, String counter, double fuel, String name, int a, int b, int c);

    @JSBody(
            params = {"own", "name"},
            script = "return Number(own[name].value);")
    private static native double global(JSObject own, String name);

    @JSBody(params = "own", script = "return own.memory.buffer.byteLength;")
    private static native int size(JSObject own);

    @JSBody(
            params = {"own", "address", "into", "length"},
            script = "into.set(new Int8Array(own.memory.buffer, address, length));")
    private static native void copyOut(JSObject own, int address, @JSByRef byte[] into, int length);

    @JSBody(
            params = {"own", "address", "from", "length"},
            script = "new Int8Array(own.memory.buffer, address, length).set(from.subarray(0, length));")
    private static native void copyIn(JSObject own, int address, @JSByRef byte[] from, int length);
}
