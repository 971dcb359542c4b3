package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LevelSummary;
import proofplay.rules.Games;
import proofplay.testing.Samples;

/** The editor in the desktop client. The tests share one window, and each begins and ends on the list of drafts. */
class EditorWindowTest {
    @TempDir
    static Path home;

    private static ClientWindow window;
    private static ProofplayClient member;

    private final Author.Hands hands = new Author.Hands() {
        @Override
        public void drag(float x1, float y1, float x2, float y2) {
            window.drag(x1, y1, x2, y2);
        }

        @Override
        public void keys(String names) {
            window.keys(names);
        }

        @Override
        public void type(String text) {
            window.type(text);
        }

        @Override
        public void await(String title) throws IOException {
            window.await(title);
        }
    };

    @BeforeAll
    static void open() throws IOException {
        Platform platform = Platform.shared();
        window = new ClientWindow(home);
        member = platform.signIn(window.signIn(platform));
        window.play("--server", platform.url());
        window.await("Menu");
        window.keys("Right Right Return");
        window.await("Create");
    }

    @AfterAll
    static void close() {
        if (window != null) {
            window.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"synapse, 200", "orbit, 560", "dusk, 920"})
    void aLevelIsMadeFromNothingWonAndPublished(String game, int x) throws IOException {
        window.click(x, 90);
        List<String> made = new Author(
                        Games.find(game).orElseThrow(), hands, ClientWindow.WIDTH, ClientWindow.HEIGHT, false)
                .makeAndWin();
        window.keys("Return");
        window.await("Publish this level");
        for (String text : List.of("Desktop " + game, "A description", "one, two")) {
            window.type(text);
            window.keys("Return");
        }
        window.screenshot("publish");
        window.keys("Return");
        window.await("About Desktop " + game);

        LevelSummary level = member.authoring().levels(null).items().getFirst();
        assertThat(List.of(level.description(), level.tags())).containsExactly("A description", List.of("one", "two"));
        assertThat(member.download(level.id(), 1)).contains(made);
        assertThat(member.authoring().drafts().items()).isEmpty();
        window.keys("Escape");
        window.await("Create");
    }

    @Test
    void aDraftFromTheSiteOpensAndIsSavedBack() throws IOException {
        Draft draft = member.authoring().startDraft("Elsewhere", Samples.level("Elsewhere"), "", null, null);
        window.keys("Escape");
        window.await("Menu");
        window.keys("Right Right Return");
        window.await("Create");
        window.screenshot("drafts");
        window.keys("Down Return");
        window.await("Elsewhere");
        window.keys("Return");
        window.await("Editing Elsewhere");
        window.keys("q q Up space");

        assertThat(Polling.until(
                        () -> member.authoring().draft(draft.id()).level(),
                        text -> text.contains("walls"),
                        Samples.PATIENCE))
                .contains("\"walls\":[[");
        window.keys("Escape Down Down Down Return");
        window.await("Create");
        member.authoring().deleteDraft(draft.id());
    }
}
