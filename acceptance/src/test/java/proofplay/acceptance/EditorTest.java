package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.testing.Samples;
import proofplay.view.synapse.BoardLayout;

/** The editor in Chromium. */
class EditorTest {
    private static final String TEXT = "Level, in YAML or JSON";

    private final Platform platform = Platform.shared();
    private final ProofplayClient member = platform.member();

    EditorTest() throws IOException {}

    @ParameterizedTest
    @ValueSource(strings = {"synapse", "orbit", "dusk"})
    void aLevelIsMadeFromNothingWonAndPublished(String game) throws IOException {
        try (Tab tab = Tab.of(member)) {
            tab.open("/editor?game=" + game);
            List<String> made = new TabHands(tab, false).author(game).makeAndWin();
            use(tab, "Publish…");
            tab.sees("Your win proves it");
            tab.press("Publish");
            tab.sees("Give the level a title.");
            tab.fill("Title", "Made in " + game);
            tab.fill("Description", "Two\nlines");
            tab.fill("Tags, separated by commas", "drawn, 007");
            tab.select("Licence", "cc0");
            tab.page().reload();
            tab.sees("Your solution wins");
            use(tab, "Publish…");
            tab.shoot("publish-card");
            loseTheAnswerToPublish(tab);
            tab.press("Publish");
            tab.lists("h1", "Made in " + game);
            tab.page().waitForURL("**/levels/*");

            assertThat(member.myUploads(null).items()).hasSize(1);
            LevelSummary level = member.authoring().levels(null).items().getFirst();
            assertThat(List.of(level.description(), level.tags(), level.licence()))
                    .containsExactly("Two\nlines", List.of("drawn", "007"), Licence.CC0);
            assertThat(member.download(level.id(), 1)).contains(made);
            assertThat(member.authoring().drafts().items()).isEmpty();
        }
    }

    @Test
    void aVisitorMakesAndWinsALevelByTouchAndPublishesItAfterRegistering() throws IOException {
        try (Tab tab = Tab.visitor(Arcade.phone().setViewportSize(420, 760).setDeviceScaleFactor(1))) {
            tab.open("/editor");
            tab.follow("New Synapse level");
            TabHands fingers = new TabHands(tab, true);
            fingers.await("Editing Untitled");
            Author author = fingers.author("synapse");
            author.press("Clear");
            author.put("Anti-emitter", 0, 4);
            author.put("Anti-bulb", 4, 0);
            author.press("Wall");
            author.drag(6, 1, 6, 4);
            author.press("Play");
            BoardLayout board = BoardLayout.playing((SynapseLevel) author.level(), 420, 760);
            fingers.drag(
                    board.x(new Slot(0, 4)), board.y(new Slot(0, 4)), board.x(new Slot(4, 0)), board.y(new Slot(4, 0)));
            fingers.await("You won!");
            use(tab, "Publish…");

            tab.follow("Create account");
            tab.fill("Username", "first-timer");
            tab.fill("Password", PASSWORD);
            tab.press("Create account");
            tab.follow("I have saved them");
            tab.sees("Your solution wins");
            tab.page().waitForURL(Pattern.compile(".*/editor/\\d+"));
            use(tab, "Publish…");
            tab.fill("Title", "By thumb");
            tab.press("Publish");
            tab.page().waitForURL("**/levels/*");

            String id = platform.visitor()
                    .levels(LevelQuery.ALL.author("first-timer"))
                    .items()
                    .getFirst()
                    .id();
            assertThat(member.download(id, 1)).contains("By thumb", "\"walls\":[[6,1],[6,2],[6,3],[6,4]]");
        }
    }

    @Test
    void aDraftOutlastsALostConnectionAndASaveFromElsewhereAndIsListedWithItsGame() throws IOException {
        Draft draft = member.authoring()
                .startDraft("Kept", "# From an earlier release\n" + level("Kept"), SOLUTION, null, null);
        try (Tab tab = Tab.of(member)) {
            Page page = tab.page();
            tab.open("/editor/" + draft.id());
            tab.sees("Your solution wins");
            page.waitForFunction("navigator.serviceWorker.controller !== null");

            page.context().setOffline(true);
            use(tab, "Width: next");
            tab.sees("Kept on this device.");
            member.authoring().saveDraft(draft, "Theirs", level("Theirs"), "");
            page.reload();
            tab.sees("Editing Kept");
            page.context().setOffline(false);
            tab.sees("your work here is saved as a copy");
            page.waitForURL(address -> address.matches(".*/editor/\\d+") && !address.endsWith("/" + draft.id()));
            assertThat(member.authoring()
                            .draft(member.authoring()
                                    .drafts()
                                    .items()
                                    .getFirst()
                                    .id())
                            .level())
                    .contains("# From an earlier release", "width: 5");

            tab.open("/editor");
            tab.lists(".pp-draft", "KeptSynapse", "TheirsSynapse");
            page.onceDialog(question -> question.accept());
            tab.press("Delete Theirs");
            tab.lists(".pp-draft", "Kept");
            assertThat(member.authoring().drafts().items()).hasSize(1);
        }
    }

    @Test
    void aRemixIsEditedAsTextWithErrorsByLineReviewedAndKeepsItsLineage() throws IOException {
        String source = publish(platform.member(), level("Ancestor"), new LevelSettings(null, Licence.CC_BY, null));
        try (Tab tab = Tab.of(member)) {
            tab.open("/levels/" + source);
            tab.more();
            tab.press("Remix");
            use(tab, "Text");
            String text = tab.field(TEXT).inputValue();
            tab.fill(TEXT, text.replace("height", "hieght"));
            tab.sees("line 5, hieght: Unknown key");
            assertThat(tab.barriers()).isEmpty();

            tab.fill(TEXT, text.replace("nodes:", "nodes:\n  - {id: spare, type: relay, at: [0, 0]}"));
            tab.fill("Solution", Samples.moving("lamp", 1));
            tab.sees("Your solution wins: Moves 1");
            tab.press("Close");
            // Beside the text the canvas was narrow, and had this button.
            tab.lists("button[aria-label=Settings]");
            use(tab, "Ask the solver");
            tab.sees(
                    "Par, proved: Moves 0 · Links 1. There is a shortcut that beats your own solution. It can be won without: spare.");
            use(tab, "Use this solution");
            tab.sees("Your solution wins: Moves 0");
            use(tab, "Publish…");
            assertThat(tab.barriers()).isEmpty();
            tab.press("Publish");
            tab.sees("A remix of Ancestor by");
        }
    }

    private static void loseTheAnswerToPublish(Tab tab) {
        tab.page().route("**/player/releases", route -> {
            route.fetch();
            route.abort();
        });
        tab.press("Publish");
        tab.sees("The server cannot be reached.");
        tab.page().unroute("**/player/releases");
    }

    /** Presses one of the editor's buttons where it is drawn, which its stand-in for screen readers tells. */
    private static void use(Tab tab, String name) {
        var place = tab.button(name).boundingBox();
        tab.page().mouse().click(place.x + place.width / 2, place.y + place.height / 2);
    }
}
