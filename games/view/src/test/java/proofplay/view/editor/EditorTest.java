package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;
import proofplay.view.edit.Review;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Control;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pad;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;

/** What the editor does in any game, shown on Synapse's start: an emitter at 1, 2 and a bulb at 5, 2. */
class EditorTest {
    private final Desk desk = new Desk("synapse");

    @Test
    void aDragPaintsWithoutGapsAndIsOneStepToUndo() {
        desk.press("Wall");
        desk.drag(0, 0, 3, 0);
        assertThat(desk.key("walls")).isEqualTo("[[0, 0], [1, 0], [2, 0], [3, 0]]");

        desk.shortcut(Shortcut.UNDO);
        assertThat(desk.key("walls")).isEqualTo("[]");
        desk.shortcut(Shortcut.REDO);
        desk.press("Erase");
        desk.drag(1, 0, 6, 0);
        assertThat(desk.key("walls")).isEqualTo("[[0, 0]]");
    }

    @Test
    void aDraftWithNothingButItsWordsOpensOnItsGamesStart() {
        FakeSite site = new FakeSite();
        String text = site.knows(Map.of("format", 1, "game", "orbit", "title", "Half"));
        Desk opened = new Desk("synapse", site, Draft.fresh(Origin.NONE, Contents.of("Half", text, "")));

        assertThat(opened.tree()).containsEntry("title", "Half").containsKey("planets");
        assertThat(opened.editor.verdict()).startsWith("Play it and win");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format: 1\r\nGame: 'dusk' # mine\r\nfinish: [1000",
                "{\"format\":1,\"game\":\"dusk\",\"finish\":"
            })
    void aDraftThatCannotBeParsedKeepsItsGame(String text) {
        Desk opened = new Desk("synapse", new FakeSite(), Draft.fresh(Origin.NONE, Contents.of("Half", text, "")));
        assertThat(opened.editor.verdict()).startsWith("The text cannot be drawn");

        opened.press("Clear");

        assertThat(opened.tree()).containsEntry("game", "dusk").containsEntry("title", "Half");
    }

    @Test
    void aBoxSelectsAndItsPiecesAreMovedCopiedWithTheirLinksAndDeleted() {
        desk.press("Relay");
        desk.click(2, 2);
        desk.press("Locked link");
        desk.drag(1, 2, 2, 2);
        desk.press("Select");
        desk.drag(0, 1, 3, 3);
        desk.drag(1, 2, 1, 1);
        desk.shortcut(Shortcut.COPY);
        desk.press("Paste");
        desk.click(3, 4);

        assertThat(desk.key("nodes"))
                .contains(
                        "emitter1, type=emitter, at=[1, 1]",
                        "emitter2, type=emitter, at=[3, 4]",
                        "relay2, type=relay, at=[4, 4]");
        assertThat(desk.key("links")).isEqualTo("[[emitter1, relay1], [emitter2, relay2]]");
        desk.tap(Key.DELETE);
        assertThat(desk.key("links")).isEqualTo("[[emitter1, relay1]]");
    }

    @Test
    void whatDoesNotFitIsRefusedWithItsReason() {
        desk.press("Relay");
        desk.feed(
                PointerEvent.Phase.DOWN,
                desk.editor.viewport().screenX(-0.55f),
                desk.editor.viewport().screenY(0));
        desk.feed(
                PointerEvent.Phase.UP,
                desk.editor.viewport().screenX(-0.55f),
                desk.editor.viewport().screenY(0));

        assertThat(desk.editor.help()).contains("off the board");
        assertThat(desk.set("Width", "33")).contains("Width takes a whole number from 1 to 32.");
        assertThat(desk.editor.autosave().status()).isEmpty();
    }

    @Test
    void aProblemStandsOnItsPieceAndKeepsTheLevelFromBeingPlayed() {
        desk.press("Relay");
        desk.click(2, 0);
        desk.press("Locked link");
        desk.drag(1, 2, 2, 0);
        desk.tap(Key.T);

        assertThat(desk.words).contains("Links run along a row, a column or a diagonal.", "1 problem. Show it.");
        assertThat(desk.editor.title()).startsWith("Editing");
        desk.press("Clear");
        assertThat(desk.editor.verdict()).startsWith("Add an emitter");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keysOrAGamepadAlonePaintDragUndoWorkTheButtonsAndWin(boolean gamepad) {
        Map<Key, Pad> onPad = Map.of(
                Key.Q,
                Pad.LEFT_SHOULDER,
                Key.UP,
                Pad.UP,
                Key.DOWN,
                Pad.DOWN,
                Key.LEFT,
                Pad.LEFT,
                Key.RIGHT,
                Pad.RIGHT,
                Key.SPACE,
                Pad.A,
                Key.Z,
                Pad.BACK,
                Key.T,
                Pad.START,
                Key.TAB,
                Pad.Y);
        Function<Key, Control> control = key -> gamepad ? onPad.get(key) : key;
        Consumer<List<Key>> tap = keys -> keys.forEach(key -> desk.tap(control.apply(key)));

        tap.accept(List.of(Key.Q, Key.Q, Key.UP, Key.UP));
        desk.hold(control.apply(Key.SPACE), true);
        tap.accept(List.of(Key.RIGHT, Key.RIGHT));
        desk.hold(control.apply(Key.SPACE), false);
        tap.accept(List.of(Key.DOWN, Key.SPACE, Key.Z));
        assertThat(desk.key("walls")).isEqualTo("[[3, 0], [4, 0], [5, 0]]");

        tap.accept(List.of(Key.TAB, Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN, Key.RIGHT, Key.SPACE, Key.TAB));
        assertThat(desk.tree()).containsEntry("width", 8);

        tap.accept(List.of(Key.T, Key.SPACE, Key.TAB, Key.SPACE));
        desk.pass(4);
        tap.accept(List.of(Key.T));
        assertThat(desk.editor.verdict()).isEqualTo("Your solution wins: Moves 0 · Links 1 · Ticks 4.");
    }

    @Test
    void theWheelZoomsOnThePointerAndTheRightButtonPansOrDeletes() {
        Viewport view = desk.editor.viewport();
        float x = view.screenX(5);
        float y = view.screenY(2);
        float scale = view.scale();
        desk.inputs.pointer().feed(new PointerEvent(PointerEvent.Phase.WHEEL, x, y, Pointer.Button.MIDDLE, 1));
        assertThat(view.scale()).isGreaterThan(scale);

        for (int shift : List.of(-50, 0)) {
            desk.inputs
                    .pointer()
                    .feed(new PointerEvent(PointerEvent.Phase.DOWN, view.screenX(5), y, Pointer.Button.SECONDARY, 0));
            desk.inputs
                    .pointer()
                    .feed(new PointerEvent(
                            PointerEvent.Phase.UP, view.screenX(5) + shift, y, Pointer.Button.SECONDARY, 0));
            assertThat(Math.round(view.screenX(5) - x)).isEqualTo(-50);
            assertThat(desk.key("nodes").contains("bulb")).isEqualTo(shift != 0);
        }
    }

    @Test
    void aWinIsReplayedAfterEachEditAndOnlyOneThatHoldsIsPublished() {
        desk.tap(Key.T, Key.SPACE, Key.TAB, Key.SPACE);
        desk.pass(4);
        desk.press("Edit");
        desk.press("Wall");
        desk.click(0, 0);
        desk.pass(1);
        assertThat(desk.editor.verdict()).startsWith("Your solution wins");

        desk.click(3, 2);
        desk.pass(1);
        assertThat(desk.editor.verdict()).contains("no longer holds");
        desk.press("Publish…");
        assertThat(publish(new Details("", "", List.of()))).isEqualTo("Give the level a title.");
        assertThat(publish(new Details("Walled", "", List.of("x".repeat(33))))).contains("up to 32 characters");
        assertThat(publish(new Details("Walled", "", List.of("hard")))).isEqualTo("level0");
        assertThat(desk.site.uploads)
                .singleElement()
                .matches(upload -> upload.solution() == null
                        && upload.level().info().tags().equals(List.of("hard")));
        desk.pass(2);
        assertThat(List.of(desk.site.stored, desk.site.device)).allMatch(Map::isEmpty);
    }

    @ParameterizedTest
    @CsvSource({"0, 'starts new, empty leaderboards'", "2, 'that of version 2, so its leaderboards carry on'"})
    void aNewVersionSaysBeforehandWhatBecomesOfTheLeaderboards(int shared, String words) {
        Desk revising = new Desk(
                "synapse", new FakeSite(), Draft.fresh(new Origin("bcdf2345", 1, "", 0), Contents.of("", "", "")));
        List<String> notes = new ArrayList<>();
        revising.site.service.addVersion("bcdf2345", "First", "", List.of());
        revising.site.sharedBoard = shared;
        revising.press("Publish…");
        revising.publication.tellOfLeaderboards(notes::add);
        revising.frame();

        assertThat(notes).last().asString().contains(words);
    }

    @Test
    void theSolversFindingsStandOnTheBoardUntilItChanges() {
        desk.press("Relay");
        desk.click(3, 4);
        desk.site.solver = level -> new Review(
                level,
                Review.Status.OPTIMAL,
                SynapseSolution.UNTOUCHED.withLink(new Link("emitter1", "bulb1")),
                Map.of("moves", 0L, "links", 1L),
                "",
                true,
                List.of("relay1"),
                List.of());
        desk.press("Ask the solver");
        assertThat(desk.words).contains("Shortcut: Moves 0 · Links 1", "Not needed");

        desk.press("Use this solution");
        desk.pass(1);
        assertThat(desk.editor.verdict()).startsWith("Your solution wins");
        desk.click(0, 0);
        assertThat(desk.words).doesNotContain("Not needed");
    }

    @Test
    void eachValueOfTheSolversTableStandsWithItsHeading() {
        desk.site.solver = level -> new Review(
                level,
                Review.Status.UNKNOWN,
                null,
                Map.of(),
                "No win was found.",
                false,
                List.of(),
                Review.table(List.of("Starting position", "Wins", "Win rate"), List.of(List.of("Azure", "30", "75%"))));

        desk.press("Ask the solver");

        assertThat(desk.editor.advice()).containsExactly("No win was found.", "Azure · Wins: 30 · Win rate: 75%");
    }

    @Test
    void theLevelsSettingsStayInViewWhileTheSelectionHasNone() {
        desk.press("Wall");
        desk.click(0, 0);
        desk.press("Select");

        desk.click(0, 0);
        assertThat(desk.words).contains("Longest link");
        desk.click(1, 2);
        assertThat(desk.words).contains("Charge").doesNotContain("Longest link");
    }

    @Test
    void aVisitorIsAskedToSignInOnlyToPublishAndHasTheirWorkKeptFirst() {
        desk.site.member = "";
        desk.press("Clear");
        desk.shortcut(Shortcut.UNDO);
        desk.press("Publish…");

        assertThat(desk.askedToSignIn).isTrue();
        assertThat(desk.site.device).hasSize(1);
    }

    @Test
    void aTypedTitleReachesTheListOfDraftsThoughTheTextWasSavedBeforeItWasRead() {
        desk.editor.type(desk.site.knows(Map.of("game", "synapse", "title", "Renamed")), "");
        desk.editor.interrupt();
        desk.pass(2);

        assertThat(desk.site.stored.values())
                .map(draft -> draft.contents().title())
                .containsExactly("Renamed");
    }

    @Test
    void onAPhoneTheSidePanelOpensUnderTheLevel() {
        desk.width = 390;
        desk.frame();
        desk.press("Settings");

        float panel = desk.editor.buttons().stream()
                .filter(button -> button.name().equals("Level"))
                .findFirst()
                .orElseThrow()
                .box()
                .y();
        assertThat(desk.editor.viewport().area().bottom()).isBetween(200f, panel);
    }

    @Test
    void typedTextIsSavedAsTypedAndIsNeverOverwrittenWhileItCannotBeDrawn() {
        String text = desk.site.knows(Map.of("game", "synapse", "hieght", 3));
        desk.editor.type(text, "");
        desk.pass(1);
        desk.press("Wall");
        desk.click(0, 0);
        desk.pass(1);
        assertThat(desk.editor.verdict()).startsWith("The text cannot be drawn");
        assertThat(desk.site.stored.values())
                .singleElement()
                .matches(draft -> draft.contents().level().equals(text));

        desk.editor.type(desk.site.knows(Map.of("game", "dusk", "finish", 400)), "");
        desk.pass(1);
        assertThat(desk.editor.verdict()).startsWith("Add a platform");
        desk.shortcut(Shortcut.UNDO);
        assertThat(desk.editor.game().id()).isEqualTo("synapse");
    }

    @Test
    void onAPhoneEveryButtonIsInSightAndNoneCoversAnother() {
        for (Game game : Games.all()) {
            Desk phone = new Desk(game.id());
            phone.width = 420;
            phone.frame();
            phone.press("Settings");
            List<Box> boxes = phone.editor.buttons().stream().map(Button::box).toList();

            assertThat(boxes)
                    .allMatch(box -> box.x() >= 0
                            && box.right() <= 420
                            && box.bottom() <= 720
                            && box.width() >= 30
                            && box.height() >= 30);
            assertThat(boxes)
                    .allMatch(box -> boxes.stream().filter(box::overlaps).count() == 1);
        }
    }

    @Test
    void aShortcutGoesByTheLetterAndByThePlaceWhereLettersAreNotLatin() {
        assertThat(List.of(
                        Shortcut.of(Key.Y, "z", false),
                        Shortcut.of(Key.Z, "я", false),
                        Shortcut.of(Key.Z, "Z", true),
                        Shortcut.of(Key.Z, "w", false)))
                .containsExactly(
                        Optional.of(Shortcut.UNDO),
                        Optional.of(Shortcut.UNDO),
                        Optional.of(Shortcut.REDO),
                        Optional.empty());
    }

    @Test
    void altGrTypesAndIsNoShortcut() {
        assertThat(List.of(Shortcut.isChord(true, false), Shortcut.isChord(true, true)))
                .containsExactly(true, false);
    }

    private String publish(Details details) {
        List<String> answers = new ArrayList<>();
        desk.publication.send(
                details,
                Publication.AUDIENCES.get(0),
                desk.publication.licence(),
                "",
                published -> answers.add(published.id()),
                answers::add);
        desk.frame();
        return String.join(" ", answers);
    }
}
