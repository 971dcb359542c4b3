package proofplay.web.serving;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/** Tells when the garbage collector has found the heap nearly full of what is still in use. */
@org.springframework.stereotype.Component
class HeapPressure {
    private static final double FULL = 0.75;

    /** Of a heap's pools, only the old generation has a usage threshold. */
    private final List<MemoryPoolMXBean> old = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private long lastSeen;

    /** True once for each such collection, since what is freed shows only after the next. */
    synchronized boolean hasRisen() {
        for (MemoryPoolMXBean pool : old) {
            MemoryUsage live = pool.getCollectionUsage();
            if (live != null
                    && live.getMax() > 0
                    && live.getUsed() > FULL * live.getMax()
                    && live.getUsed() != lastSeen) {
                lastSeen = live.getUsed();
                return true;
            }
        }
        return false;
    }
}
