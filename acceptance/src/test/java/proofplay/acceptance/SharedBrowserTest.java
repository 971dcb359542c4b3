package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Page;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.testing.Samples;

/** Whose a position, a hint and a win are, when a visitor and two members take turns at one browser. */
class SharedBrowserTest {
    private static final Slot SUN = new Slot(0, 1);
    private static final Slot LAMP = new Slot(3, 1);
    private static final Slot ASIDE = new Slot(2, 1);

    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient ada = platform.member();
    private final String file = level("Taking turns");
    private final String id = publish(author, file);
    private final String player = "/levels/" + id + "/play";

    SharedBrowserTest() throws IOException {}

    @Test
    void aVisitorsHintAndAnEarlierReleasesPositionOutlastNewWordsAndSigningIn() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open(player);
            tab.press("Hint");
            tab.sees("With hints");
            tab.page().evaluate("""
                    (id) => localStorage.setItem(`proofplay.position.${id}`, JSON.stringify(
                        {version: 1, hinted: false, position: {format: 1, game: 'synapse', moves: {lamp: [2, 1]}}}))""", id);
            author.awaitVerdict(
                    author.publishVersion(
                            id, (file + "description: Other words").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""),
                    PATIENCE);

            signIn(tab, ada);
            tab.open(player);
            drag(tab, SUN, ASIDE);
            tab.sees("Verified by the server.");

            assertThat(Arcade.onlyEntry(tab, id))
                    .matches(entry -> entry.hinted() && entry.metrics().get("moves") == 1);
        }
    }

    @Test
    void theNextMembersOfflineWinIsTheirOwnAndTheFirstFindsTheirPositionAgain() throws IOException {
        ProofplayClient bo = platform.member();
        try (Tab tab = Tab.of(ada)) {
            Page page = tab.page();
            tab.open(player);
            page.waitForFunction("navigator.serviceWorker.controller !== null");
            page.waitForCondition(() -> ada.level(id).plays().attempts() == 1);
            drag(tab, LAMP, ASIDE);
            page.waitForFunction("Object.keys(localStorage).some((key) => key.startsWith('proofplay.position.'))");
            Page left = page.context().newPage();
            left.navigate(platform.url() + "/studio");

            signOut(tab);
            left.getByLabel("Password").waitFor();
            left.close();
            signIn(tab, bo);
            page.context().setOffline(true);
            tab.open(player);
            drag(tab, SUN, LAMP);
            tab.sees("Your win is kept on this device, and will be sent later.");
            page.context().setOffline(false);
            tab.sees("was submitted");
            String record = Arcade.onlyEntry(tab, id).run();
            assertThat(bo.run(record).player()).isEqualTo(bo.me().username());

            signOut(tab);
            signIn(tab, ada);
            tab.open(player);
            drag(tab, SUN, ASIDE);
            tab.sees("Your best is number 2 of 2.");

            page.navigate(platform.url() + player + "?watch=" + record);
            tab.sees("Open a better solution?");
            tab.shoot("better-solution");
            assertThat(ada.runSolutionIfFree(record)).isEmpty();
            tab.press("Open the solution");
            tab.sees("Replay by " + bo.me().username());
        }
    }

    private void drag(Tab tab, Slot from, Slot to) {
        SynapseLevel level =
                (SynapseLevel) GameFiles.readLevel(file.getBytes(UTF_8)).value();
        Arcade.drag(tab, tab.page().locator("proofplay-player canvas"), level, from, to);
    }

    private static void signIn(Tab tab, ProofplayClient member) {
        tab.open("/sign-in");
        tab.fill("Username", member.me().username());
        tab.fill("Password", Samples.PASSWORD);
        tab.press("Sign in");
        tab.sees("Inbox");
    }

    private static void signOut(Tab tab) {
        tab.open("/settings");
        tab.press("Sign out");
        tab.sees("Register");
    }
}
