package proofplay.cli.tasks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A command whose arguments belong to another program. */
public abstract class HandOver implements Callable<Integer> {
    private final String module;

    @Parameters(hidden = true)
    List<String> arguments = new ArrayList<>();

    HandOver(String module) {
        this.module = module;
    }

    @Override
    public Integer call() throws IOException {
        List<String> command = Checkout.program(
                module,
                Stream.concat(Stream.of("-Dproofplay.root=" + Checkout.ROOT), javaOptions())
                        .toArray(String[]::new));
        command.addAll(arguments);
        return Checkout.run(new ProcessBuilder(command));
    }

    Stream<String> javaOptions() throws IOException {
        return Stream.empty();
    }

    /** The desktop client. */
    @Command(
            name = "play",
            description = "Open the desktop client.",
            customSynopsis =
                    "proofplay play [FILE or ID or LINK] [--server URL] [--game FILE] [--quick-start] [--debug] [--max-fps N] [--screenshot PNG]")
    public static final class Play extends HandOver {
        Play() {
            super("game-client");
        }

        @Override
        Stream<String> javaOptions() throws IOException {
            return ClassCache.options(Checkout.jar("game-client")).stream();
        }
    }

    /** The benchmarks. */
    @Command(name = "bench", description = "Run a benchmark.", customSynopsis = "proofplay bench NAME [--json]")
    public static final class Bench extends HandOver {
        Bench() {
            super("benchmarks");
        }
    }
}
