package proofplay.cli.author;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import proofplay.rules.GameRegistry;
import proofplay.wasm.GamePackage;

/** The package of an outside game, where the user names one. */
public final class GameOption {
    @Option(names = "--game", paramLabel = "FILE", description = "The package of a game that is not built in.")
    @Nullable
    Path file;

    /** The built-in games, and the package's. */
    public GameRegistry load() throws IOException {
        return file == null ? GameRegistry.BUILT_IN : GamePackage.read(file).games();
    }
}
