package proofplay.bench;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a class of JMH benchmarks for the mean time and the allocation of one call. */
final class Timings {
    private Timings() {}

    static Collection<RunResult> of(Class<?> benchmarks) throws RunnerException {
        return new Runner(
                        new OptionsBuilder()
                                .include(benchmarks.getName())
                                .mode(Mode.AverageTime)
                                .timeUnit(TimeUnit.MILLISECONDS)
                                .addProfiler(GCProfiler.class)
                                .shouldFailOnError(true)
                                .build(),
                        OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run();
    }

    static double milliseconds(RunResult result) {
        return Math.round(result.getPrimaryResult().getScore() * 1000) / 1000.0;
    }

    /** JMH's own few kilobytes a second are in this figure, so a call that allocates nothing shows a few bytes. */
    static long bytes(RunResult result) {
        Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
        if (allocated == null) {
            throw new IllegalStateException("This JVM does not count allocations.");
        }
        return Math.round(allocated.getScore());
    }
}
