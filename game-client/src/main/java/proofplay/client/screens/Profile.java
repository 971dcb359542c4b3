package proofplay.client.screens;

import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import proofplay.api.client.ProofplayClient;
import proofplay.client.store.Folders;
import proofplay.client.store.Progress;
import proofplay.client.store.ProgressFile;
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
    private final ProgressFile progressFile;
    private final Progress progress;

    public Profile(Folders folders) {
        this.folders = folders;
        Translation.use("");
        settings = files.read(settingsFile(), Settings.class).orElseGet(Settings::new);
        Translation.use(settings.language);
        progressFile = new ProgressFile(folders.data().resolve("progress.json"), files);
        progress = progressFile.read();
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
        String text = SaveFiles.text(settings);
        jobs.save(() -> SaveFiles.write(settingsFile(), text), () -> {});
    }

    /** A member's, or with an empty name the visitor's. */
    Progress progress(String member) {
        if (!member.isEmpty() && !progress.bests.isEmpty()) {
            // The member's claim to the visitor's results is saved too.
            update(member, claiming -> {});
        }
        return progress.of(member);
    }

    void update(String member, Consumer<Progress> change) {
        change.accept(progress.of(member));
        jobs.save(() -> progressFile.update(member, change), () -> {});
    }

    Site site(ProofplayClient server) {
        return new Site(server, folders, files);
    }

    SaveFiles files() {
        return files;
    }

    private Path settingsFile() {
        return folders.settings().resolve("settings.json");
    }
}
