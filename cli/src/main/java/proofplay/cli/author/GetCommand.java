package proofplay.cli.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.AtomicFiles;

/** Downloads a level, never writing over a different file. */
@Command(name = "get", description = "Download a level.")
public final class GetCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Server server = new Server();

    @Parameters(paramLabel = "ID")
    String typed = "";

    @Option(names = "--version", description = "Default: the newest published.")
    @Nullable
    Integer version;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: ID-vN.json in this folder.")
    @Nullable
    Path target;

    @Override
    public Integer call() throws IOException {
        String id = Server.levelId(typed);
        ProofplayClient client = server.member();
        int number = version != null
                ? version
                : Objects.requireNonNullElse(client.level(id).version(), 1);
        String text = client.download(id, number);
        Path file = target == null ? Path.of(id + "-v" + number + ".json") : target;
        if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
            throw new IOException(file + " exists with other content; move it, or choose another file with --output.");
        }
        AtomicFiles.write(file, text);
        output.result(Map.of("id", id, "version", number, "file", file.toString()), "Saved " + file);
        return 0;
    }
}
