package proofplay.cli.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import proofplay.api.files.AtomicFiles;

/** Finds the services that a killed launcher left running. Windows gives no command lines, so each is noted by its id and its start. */
record Leftovers(Path data) {
    void note(List<ProcessHandle> running) throws IOException {
        AtomicFiles.write(file(), running.stream().map(Leftovers::identity).collect(Collectors.joining("\n")));
    }

    /** Those of release 0.1.0 were not noted, and are known by their command line. */
    void stop() throws IOException {
        List<String> noted = Files.exists(file()) ? Files.readAllLines(file(), ISO_8859_1) : List.of();
        ProcessHandle.allProcesses()
                .filter(process -> (process.info().startInstant().isPresent() && noted.contains(identity(process)))
                        || process.info().commandLine().orElse("").contains(Service.mark(data) + " "))
                .forEach(leftover -> {
                    leftover.destroyForcibly();
                    leftover.onExit()
                            .completeOnTimeout(leftover, 2, TimeUnit.SECONDS)
                            .join();
                });
    }

    /** An id alone may since have gone to another program. */
    private static String identity(ProcessHandle process) {
        return process.pid() + " "
                + process.info().startInstant().map(Instant::toString).orElse("");
    }

    private Path file() {
        return data.resolve("services.pids");
    }
}
