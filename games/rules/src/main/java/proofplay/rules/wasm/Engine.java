package proofplay.rules.wasm;

/** A WebAssembly runtime: Endive on a JVM, or the browser's own. */
public interface Engine {
    /** Where it wants a module to keep its counters. */
    Counters counters();

    /** Throws {@link ModuleRefused} if the module is not valid. */
    Program compile(MeteredModule module);

    /** A compiled module, which is safe to share between threads. */
    interface Program {
        /** Runs none of the module's code. */
        Machine instantiate(Host host);
    }

    /** Carries out the module's imports. It may throw, which ends the module's call. */
    interface Host {
        /** A double holds an i32 or an f32 exactly. The array is used again by the next call. */
        int call(Import function, double[] arguments);
    }

    /** One instance of a module, for one thread. */
    interface Machine {
        /**
         * Sets the fuel, and calls an export with as many of the arguments as it takes. Gives 0 for one with no result.
         *
         * @throws Crash if the module traps, or the host throws
         */
        int call(Export function, long fuel, int first, int second, int third);

        /** See {@link MeteredModule#FUEL}. */
        long fuel();

        /** See {@link MeteredModule#DEPTH}. */
        int depth();

        int memoryBytes();

        /** The caller has checked that the range lies within the memory. */
        void read(int address, byte[] into, int length);

        void write(int address, byte[] from, int length);
    }

    /** The message is the engine's own, so it differs from one to another, and no verdict holds it. */
    final class Crash extends RuntimeException {
        public Crash(String detail) {
            super(detail);
        }
    }
}
