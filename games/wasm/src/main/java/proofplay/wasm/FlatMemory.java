package proofplay.wasm;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import proofplay.rules.wasm.Counters;
import proofplay.wasm.split.FrameStack;
import proofplay.wasm.split.FunctionSplitter;
import run.endive.runtime.ConstantEvaluators;
import run.endive.runtime.Instance;
import run.endive.wasm.types.ActiveDataSegment;
import run.endive.wasm.types.DataSegment;
import run.endive.wasm.types.MemoryLimits;

/**
 * A module's memory as one array, whose own bounds check is the trap. Endive's memories come in pages, so that threads can share them, and that slows
 * every access. It also holds the module's two counters, as {@link Counters#ATOMICS} describes.
 */
final class FlatMemory extends FrameStack {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    long fuel;
    int depth;

    private final MemoryLimits limits;
    private byte[] bytes;

    FlatMemory(MemoryLimits limits, FunctionSplitter.Split module) {
        super(module);
        this.limits = limits;
        bytes = new byte[limits.initialPages() * PAGE_SIZE];
    }

    byte[] bytes() {
        return bytes;
    }

    @Override
    public long atomicReadLong(int address) {
        return fuel;
    }

    @Override
    public void atomicWriteLong(int address, long value) {
        fuel = value;
    }

    @Override
    public int atomicReadInt(int address) {
        return depth;
    }

    @Override
    public void atomicWriteInt(int address, int value) {
        depth = value;
    }

    @Override
    public int pages() {
        return bytes.length / PAGE_SIZE;
    }

    @Override
    public int grow(int more) {
        int before = pages();
        if (more < 0 || more > maximumPages() - before) {
            return -1;
        }
        bytes = more == 0 ? bytes : Arrays.copyOf(bytes, (before + more) * PAGE_SIZE);
        return before;
    }

    @Override
    public int initialPages() {
        return limits.initialPages();
    }

    @Override
    public int maximumPages() {
        return limits.maximumPages();
    }

    @Override
    public boolean shared() {
        return false;
    }

    @Override
    public void initialize(Instance instance, DataSegment[] segments) {
        for (DataSegment segment : segments) {
            write(
                    (int)
                            ConstantEvaluators.computeConstantValue(
                                    instance, ((ActiveDataSegment) segment).offsetInstructions())[0],
                    segment.data());
        }
    }

    /** Endive asks for this only of a new memory. */
    @Override
    public void zero() {}

    @Override
    public void write(int address, byte[] data, int offset, int size) {
        System.arraycopy(data, offset, bytes, address, size);
    }

    @Override
    public byte[] readBytes(int address, int length) {
        return Arrays.copyOfRange(bytes, address, Objects.checkFromIndexSize(address, length, bytes.length) + length);
    }

    @Override
    public void copy(int to, int from, int size) {
        System.arraycopy(bytes, from, bytes, to, size);
    }

    /** By doubling, since copying is quick from the start, and a loop only once the JVM has optimised it. */
    @Override
    public void fill(byte value, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        int done = Math.min(to - from, 64);
        Arrays.fill(bytes, from, from + done, value);
        for (; done < to - from; done *= 2) {
            System.arraycopy(bytes, from, bytes, from + done, Math.min(done, to - from - done));
        }
    }

    @Override
    public byte read(int address) {
        return bytes[address];
    }

    @Override
    public void writeByte(int address, byte value) {
        bytes[address] = value;
    }

    @Override
    public short readShort(int address) {
        return (short) SHORTS.get(bytes, address);
    }

    @Override
    public long readU16(int address) {
        return readShort(address) & 0xffff;
    }

    @Override
    public void writeShort(int address, short value) {
        SHORTS.set(bytes, address, value);
    }

    @Override
    public int readInt(int address) {
        return (int) INTS.get(bytes, address);
    }

    @Override
    public void writeI32(int address, int value) {
        INTS.set(bytes, address, value);
    }

    @Override
    public long readLong(int address) {
        return (long) LONGS.get(bytes, address);
    }

    @Override
    public void writeLong(int address, long value) {
        LONGS.set(bytes, address, value);
    }

    @Override
    public float readFloat(int address) {
        return Float.intBitsToFloat(readInt(address));
    }

    @Override
    public long readF32(int address) {
        return readInt(address);
    }

    @Override
    public void writeF32(int address, float value) {
        writeI32(address, Float.floatToRawIntBits(value));
    }

    @Override
    public double readDouble(int address) {
        return Double.longBitsToDouble(readLong(address));
    }

    @Override
    public long readF64(int address) {
        return readLong(address);
    }

    @Override
    public void writeF64(int address, double value) {
        writeLong(address, Double.doubleToRawLongBits(value));
    }

    @Override
    public void initPassiveSegment(int segment, int to, int offset, int size) {
        throw refusedEarlier();
    }

    @Override
    public void drop(int segment) {
        throw refusedEarlier();
    }

    @Override
    @SuppressWarnings("removal")
    public Object lock(int address) {
        throw refusedEarlier();
    }

    @Override
    @SuppressWarnings("removal")
    public int waitOn(int address, int expected, long timeout) {
        throw refusedEarlier();
    }

    @Override
    @SuppressWarnings("removal")
    public int waitOn(int address, long expected, long timeout) {
        throw refusedEarlier();
    }

    @Override
    @SuppressWarnings("removal")
    public int notify(int address, int threads) {
        throw refusedEarlier();
    }

    private static UnsupportedOperationException refusedEarlier() {
        return new UnsupportedOperationException("A metered module has no threads and no passive segments.");
    }
}
