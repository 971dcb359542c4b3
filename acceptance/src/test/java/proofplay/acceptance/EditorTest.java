package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;

class EditorTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();

    EditorTest() throws IOException {}

    @Test
    void aLevelIsDrawnSolvedAndPublishedAcrossAClosedTab() throws IOException {
        try (Tab tab = Tab.of(author)) {
            tab.open("/editor");
            tab.press("New Synapse level");
            tab.press("Text");
            tab.fill("Level, in YAML or JSON", "format: 1\ngame: synapse\ntitle: Drawn by hand\nwidth: 6\nheight: 4\n");
            tab.sees("In the level file");
            tab.press("Board");
            put(tab, "Emitter", "0, 0");
            put(tab, "Inverter", "0, 3");
            put(tab, "Bulb", "5, 3");
            tab.button("Slot 5, 3: positive bulb bulb1").waitFor();
            tab.choose("Charge", "Negative");
            tab.button("Slot 5, 3: negative bulb bulb1").waitFor();
            put(tab, "Wall", "2, 3");
            put(tab, "Wall", "4, 0");
            tab.press("Undo");
            put(tab, "Locked link", "0, 0");
            slot(tab, "0, 3").click();
            tab.sees("The level is valid.");
            tab.page()
                    .waitForCondition(() -> author.authoring()
                            .draft(author.authoring()
                                    .drafts()
                                    .items()
                                    .getFirst()
                                    .id())
                            .level()
                            .contains("[[emitter1, inverter1]]"));
            tab.shoot("editor");
        }
        try (Tab tab = Tab.of(author)) {
            tab.open("/editor");
            tab.follow("Drawn by hand");
            tab.press("Solution");
            // The tool before has slots of the same names.
            tab.sees("Choose a node.");
            slot(tab, "0, 3").click();
            slot(tab, "5, 3").click();
            tab.sees("blocked");
            // The keyboard alone moves the inverter to the top right, and links it down.
            slot(tab, "0, 3").focus();
            type(tab, "Enter ArrowUp ArrowUp ArrowUp ArrowRight ArrowRight ArrowRight ArrowRight ArrowRight Enter");
            tab.button("Slot 5, 0: inverter inverter1").waitFor();
            type(tab, "Enter ArrowDown ArrowDown ArrowDown Enter");
            tab.sees("Your solution wins: Moves 1 · Links 1");
            tab.press("Details");
            tab.fill("Tags, separated by commas", "drawn, 007");
            tab.press("Text");
            tab.press("Publish…");
            tab.choose("Licence", "CC0");
            tab.press("Publish");
            tab.lists("h1", "Drawn by hand");
        }

        LevelSummary level = author.authoring().levels(null).items().getFirst();
        assertThat(level.tags()).containsExactly("drawn", "007");
        assertThat(level.licence()).isEqualTo(Licence.CC0);
        assertThat(author.download(level.id(), 1)).contains("\"walls\":[[2,3]]");
        assertThat(author.authoring().drafts().items()).isEmpty();
    }

    @Test
    void aRemixIsEditedAsTextWithErrorsByLineAndKeepsItsLineage() throws IOException {
        String source = publish(platform.member(), level("Ancestor"), new LevelSettings(null, Licence.CC_BY, null));
        try (Tab tab = Tab.of(author)) {
            tab.open("/levels/" + source);
            tab.more();
            tab.press("Remix");
            tab.press("Text");
            String text = tab.field("Level, in YAML or JSON").inputValue();
            tab.fill("Level, in YAML or JSON", text.replace("height", "hieght"));
            tab.sees("line 5, hieght: Unknown key");
            tab.shoot("text-editor");
            String picture = tab.page().locator(".preview").innerHTML();
            tab.fill("Level, in YAML or JSON", text.replace("height: 3", "height: 5"));
            tab.fill("Solution", SOLUTION);
            tab.sees("Your solution wins");
            assertThat(tab.page().locator(".preview").innerHTML())
                    .contains("<svg")
                    .isNotEqualTo(picture);
            tab.press("Publish…");
            tab.press("Publish");
            tab.sees("A remix of Ancestor by");
            tab.follow("Ancestor");
            tab.lists(".card", "Remix of Ancestor");
        }
    }

    @Test
    void theLastOfQuickEditsIsKeptAndTypingComesBeforeAPress() throws IOException {
        long draft = author.authoring()
                .startDraft("Typed", level("Typed"), SOLUTION, null, null)
                .id();
        try (Tab tab = Tab.of(author)) {
            tab.open("/editor/" + draft);
            tab.press("Text");
            tab.field("Level, in YAML or JSON").press("Control+End");
            tab.page().keyboard().type("colour: red");
            tab.sees("colour: Unknown key");
            tab.fill("Level, in YAML or JSON", "format: 1\ngame: synapse\ntitle: Half\n");
            tab.fill("Level, in YAML or JSON", level("Whole"));
            tab.sees("Your solution wins");
            tab.press("Details");
            assertThat(tab.field("Title").inputValue()).isEqualTo("Whole");

            tab.field("Description").pressSequentially("Every word");
            tab.press("Publish…");
            tab.press("Publish");
            tab.lists("h1", "Whole");
            tab.sees("Every word");
        }
    }

    private static void put(Tab tab, String brush, String at) {
        tab.press(brush);
        slot(tab, at).click();
    }

    private static Locator slot(Tab tab, String at) {
        return tab.page().locator("button[aria-label^='Slot " + at + ":']");
    }

    private static void type(Tab tab, String keys) {
        Stream.of(keys.split(" ")).forEach(tab.page().keyboard()::press);
    }
}
