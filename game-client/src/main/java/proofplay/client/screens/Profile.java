package proofplay.client.screens;

import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import proofplay.api.client.ProofplayClient;
import proofplay.client.store.Folders;
import proofplay.client.store.Progress;
import proofplay.client.store.SaveFiles;
import proofplay.client.store.Settings;
import proofplay.client.store.Site;

/** The player's settings and progress, read before the window opens and saved in the background. */
public final class Profile {
    /** Sentences for the player, from any thread. */
    final Queue<String> notices = new ConcurrentLinkedQueue<>();

    private final SaveFiles files = new SaveFiles(notices::add);
    private final Jobs jobs = new Jobs(notices::add);
    private final Folders folders;
    private final Settings settings;
    private final Progress progress;

    public Profile(Folders folders) {
        this.folders = folders;
        Translation.use("");
        settings = files.read(settingsFile(), Settings.class).orElseGet(Settings::new);
        Translation.use(settings.language);
        progress = files.read(progressFile(), Progress.class).orElseGet(Progress::new);
    }

    public Settings settings() {
        return settings;
    }

    public Jobs jobs() {
        return jobs;
    }

    /** The server in the settings, or the default with a notice if that is no address. */
    public ProofplayClient server() {
        try {
            return ProofplayClient.of(settings.server);
        } catch (IllegalArgumentException e) {
            notices.add(String.valueOf(e.getMessage()));
            return ProofplayClient.of(ProofplayClient.DEFAULT_SERVER);
        }
    }

    public void saveSettings() {
        save(settingsFile(), settings);
    }

    Progress progress() {
        return progress;
    }

    Site site(ProofplayClient server) {
        return new Site(server, folders, files);
    }

    void saveProgress() {
        save(progressFile(), progress);
    }

    private void save(Path file, Object value) {
        String text = SaveFiles.text(value);
        jobs.save(() -> SaveFiles.write(file, text), () -> {});
    }

    private Path settingsFile() {
        return folders.settings().resolve("settings.json");
    }

    private Path progressFile() {
        return folders.data().resolve("progress.json");
    }
}
