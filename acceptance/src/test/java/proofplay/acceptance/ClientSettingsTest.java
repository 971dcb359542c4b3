package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the client keeps from one start to the next. It needs no server. */
class ClientSettingsTest {
    @TempDir
    Path home;

    @Test
    void aReboundKeyTheLanguageAndTheCampaignAreKeptAndADamagedSaveIsSetAside() throws IOException {
        Files.writeString(home.resolve("progress.json"), "{\"bests\": {");
        try (ClientWindow window = new ClientWindow(home)) {
            window.play("--quick-start");
            window.await("First light");
            assertThat(home.resolve("progress.json.damaged")).hasContent("{\"bests\": {");
            window.keys("Escape Down Down Return");
            window.await("Settings");
            window.keys("Down Down Down Down Down Return");
            window.await("Press a key");
            // A French A is in the place of the American Q.
            window.run("setxkbmap", "fr");
            window.keys("a Escape Escape");
            window.await("First light");
            window.keys("a Tab a");
            window.await("You won!");
            assertThat(home.resolve("settings.json")).content().containsPattern("synapse.grab/keys.*KeyQ");
            window.keys("Escape Escape Down Down Down Down Return Right Right");
            window.await("Einstellungen");

            window.play();
            window.await("Menü");
            window.keys("Return");
            window.await("In einer Reihe");

            window.run("xdotool", "search", "--maxdepth", "0", "--name", "", "windowfocus");
            window.await("Pause");
        }
    }
}
