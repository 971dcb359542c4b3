package proofplay.client.store;

import dev.dirs.ProjectDirectories;
import java.nio.file.Path;
import java.util.Objects;
import proofplay.api.client.SavedSignIns;

/** Where the client keeps things: the system's usual folders, or all in {@code PROOFPLAY_HOME}. */
public record Folders(Path settings, Path data, Path cache) {
    public static Folders standard() {
        Path settings = Objects.requireNonNull(SavedSignIns.standard().folder().getParent());
        if (!System.getenv().getOrDefault("PROOFPLAY_HOME", "").isBlank()) {
            return within(settings);
        }
        String local = System.getenv("LOCALAPPDATA");
        if (local != null) {
            // The library would start PowerShell to learn this.
            return new Folders(settings, settings, Path.of(local, "proofplay", "cache"));
        }
        ProjectDirectories usual = ProjectDirectories.from("", "", "proofplay");
        return new Folders(settings, Path.of(usual.dataDir), Path.of(usual.cacheDir));
    }

    static Folders within(Path home) {
        return new Folders(home, home, home.resolve("cache"));
    }
}
