package proofplay.view.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Medal;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.editor.EditorBinds;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;

class MenusTest {
    private static final Solution LINKED = SynapseSolution.UNTOUCHED.withLink(new Link("emitter1", "bulb1"));
    private static final Set<Choice> EVERYTHING = Set.of(Choice.values());

    private final Inputs inputs = new Inputs();
    private final List<Consumer<Solution>> questions = new ArrayList<>();
    private final Hints hints =
            new Hints((position, found, failed) -> questions.add(found), Hints.Mark.NONE, words -> {});

    @Test
    void thePauseMenuOffersWhatTheGameAndTheFrontEndCanBothDo() {
        assertThat(round("synapse", new Mode.Solo())
                        .pause(Set.of(Choice.LEAVE, Choice.RACE_RECORD))
                        .choices())
                .containsExactly(Choice.RESUME, Choice.HINT, Choice.LEAVE);
        assertThat(round("dusk", new Mode.Solo())
                        .pause(Set.of(Choice.RACE_RECORD))
                        .choices())
                .containsExactly(Choice.RESUME, Choice.RESTART, Choice.RACE_RECORD);
    }

    @Test
    void aWinLeadsOnWithItsMedalAndAReplayEarnsNone() {
        Play.Win win = new Play.Win(LINKED, Map.of("moves", 1L, "links", 1L));
        Round played = round("synapse", new Mode.Solo());
        Round watched = round("synapse", new Mode.Watch("bo", LINKED));
        List.of(played, watched).forEach(round -> round.par(Map.of("moves", 0L)));

        assertThat(played.ending(win, Set.of(Choice.NEXT_LEVEL, Choice.WATCH_REPLAY)))
                .isEqualTo(new Ending(
                        "You won!",
                        "Moves 1 · Links 1",
                        "Par: Moves 0",
                        Medal.SILVER,
                        "",
                        List.of(Choice.NEXT_LEVEL, Choice.KEEP_IMPROVING, Choice.WATCH_REPLAY)));
        assertThat(watched.ending(win, EVERYTHING))
                .matches(end -> end.medal() == null && end.choices().get(0) == Choice.WATCH_AGAIN);
    }

    @Test
    void aHintMarksTheRunUnlessThePlayerHasMovedOnBeforeItComes() {
        Round round = round("synapse", new Mode.Solo());
        round.hint();
        round.hint();
        round.driver().play().resume(LINKED);
        questions.remove(0).accept(LINKED);
        assertThat(questions).isEmpty();
        assertThat(round.subtitle()).isEmpty();

        round.choose(Choice.RESTART);
        round.hint();
        questions.remove(0).accept(LINKED);
        assertThat(round.subtitle()).isEqualTo("With hints");
    }

    @Test
    void whatIsSetBackIsToldOnceWaitsAndGoesLast() {
        List<String> told = new ArrayList<>();
        OutboxPolicy policy = new OutboxPolicy(Map.of(), told::add);
        List<OutboxPolicy.Item> items = Stream.of("Ada", "", "bo")
                .map(owner -> new OutboxPolicy.Item("key" + owner, owner, "Maze", false))
                .toList();
        long now = 1_000_000;
        policy.answered(items.get(0), 403, "Suspended.", now);
        policy.answered(items.get(0), 403, "Suspended.", now);

        assertThat(policy.due(items, "ada", now + 1000)).containsExactly(items.get(1));
        assertThat(policy.due(items, "ada", now + 300_000)).containsExactly(items.get(1), items.get(0));
        assertThat(new OutboxPolicy(Map.of("keyAda", now), told::add).due(items, "ada", now + 1000))
                .as("on the next page")
                .containsExactly(items.get(1));
        assertThat(told).singleElement().asString().contains("Maze", "Suspended.");
    }

    @Test
    void aSecondPressDoesNothingUntilTheFirstIsAnswered() {
        PressGuard guard = new PressGuard();
        List<Runnable> answers = new ArrayList<>();
        guard.run(answers::add);
        guard.run(answers::add);
        assertThat(answers).hasSize(1);

        answers.get(0).run();
        guard.run(answers::add);
        assertThat(answers).hasSize(2);
    }

    @Test
    void aCreditNeverReadsAsAMembersOwnUpload() {
        assertThat(new Byline("bo", "ada").words()).isEqualTo("uploaded by bo, credited to ada");
        assertThat(new Byline("bo", "ada").withGame("Sokoban"))
                .isEqualTo("Sokoban level uploaded by bo, credited to ada");
        assertThat(List.of(new Byline("bo", null), new Byline("bo", ""), new Byline("bo", "Bo")))
                .map(Byline::words)
                .containsOnly("by bo");
    }

    @Test
    void theEditorsBindsStartWithNoConflictAndItsKeyForPlayingIsFreeInEveryGame() {
        Rebinding editor = new Rebinding(inputs, EditorBinds.ALL);
        assertThat(EditorBinds.ALL)
                .noneMatch(bind -> editor.columns().stream().anyMatch(column -> editor.clashes(bind, column)));
        assertThat(Games.all())
                .flatMap(game -> Rebinding.inPlay(Looks.of(game), true))
                .noneMatch(bind -> bind.keys().contains(Key.T));
    }

    private Round round(String name, Mode mode) {
        Game game = Games.find(name).orElseThrow();
        Map<String, Object> tree = new HashMap<>(Map.of("format", 1, "game", name, "title", "Start"));
        tree.putAll(Looks.of(game)
                .workbench(Preferences.DEFAULT)
                .orElseThrow()
                .start()
                .content());
        return new Round(Games.readLevel(tree), mode, inputs, Session.silent(inputs), hints);
    }
}
