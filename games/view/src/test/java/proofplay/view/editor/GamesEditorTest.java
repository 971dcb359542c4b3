package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.rules.Games;
import proofplay.rules.dusk.DuskSolution;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Site;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;
import proofplay.view.Looks;
import proofplay.view.Preferences;
import proofplay.view.art.Art;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Review;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;

/** What each game adds to the editor. */
class GamesEditorTest {
    /** Any run of edits leaves a sketch that survives its file, and that has problems exactly when the rules refuse it. */
    @ParameterizedTest
    @ValueSource(strings = {"synapse", "orbit", "dusk"})
    void aSketchHasProblemsExactlyWhenItIsNoLevel(String game) {
        Work work = Work.start(Games.find(game).orElseThrow(), Preferences.DEFAULT);
        Random random = new Random(1);
        Set<Boolean> seen = new HashSet<>();
        for (int step = 0; step < 1500; step++) {
            Sketch before = step % 50 == 0 ? work.bench().start() : work.sketch();
            work = work.with(
                    anyEdit(work.bench(), before, random) instanceof Change.Made made ? made.sketch() : before);

            seen.add(isLevel(work.tree()));
            assertThat(work.sketch().problems().isEmpty())
                    .as("%s %s", work.sketch().problems(), work.tree())
                    .isEqualTo(isLevel(work.tree()));
            assertThat(work.bench().read(Value.root(work.tree())).content())
                    .isEqualTo(work.sketch().content());
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void lockedLinksRunWhileTheBoardIsStillNoLevel() {
        Desk desk = new Desk("synapse");
        desk.press("Locked link");
        desk.drag(1, 2, 5, 2);
        Work work = Work.start(desk.editor.game(), Preferences.DEFAULT);
        Sketch linked = work.bench().read(Value.root(desk.tree()));
        Set<Float> glows = new HashSet<>();
        for (int frame = 0; frame < 10; frame++) {
            work.bench().update(0.1f);
            work.bench()
                    .paint(
                            (Canvas) java.lang.reflect.Proxy.newProxyInstance(
                                    getClass().getClassLoader(),
                                    new Class<?>[] {Canvas.class},
                                    (canvas, method, arguments) ->
                                            method.getName().equals("art")
                                                    ? Art.NONE
                                                    : method.getName().equals("glow")
                                                            ? glows.add((Float) arguments[0])
                                                            : (Object) 800f),
                            desk.editor.viewport(),
                            linked,
                            null);
        }

        assertThat(desk.words).contains("The locked links light every bulb. Leave something for the player.");
        assertThat(glows)
                .as("places of the two nodes, and of hearts between them")
                .hasSizeGreaterThan(8);
    }

    @Test
    void underASymmetryEachEditIsMadeToEveryImageAndEachTeamStartsAlike() {
        Desk desk = new Desk("orbit");
        desk.press("Clear");
        IntStream.range(0, 5).forEach(step -> desk.press("Symmetry: next"));
        desk.press("Your planet");
        desk.click(0, -400);
        desk.press("Small planet");
        desk.click(20, 10);
        desk.drag(0, -400, 0, -300);
        assertThat(sites(desk))
                .containsExactly(
                        new Site(0, -300, 2, 3, 0, 100),
                        new Site(260, 150, 2, 3, 1, 100),
                        new Site(-260, 150, 2, 3, 2, 100),
                        new Site(0, 0, 1, 2, -1, 0));

        desk.tap(Key.DELETE);
        assertThat(desk.key("teams")).isEqualTo("[]");
    }

    @Test
    void aMirrorRepeatsAPlanetAndABotMatchIsWatchedToItsEnd() {
        Desk desk = new Desk("orbit");
        desk.set("Seconds allowed", 10);
        desk.press("Symmetry: next");
        desk.press("Large planet");
        desk.click(-200, 300);
        assertThat(sites(desk)).extracting(Site::x).containsExactly(-500, 500, -200, 200);

        desk.press("Watch bots play");
        desk.tap(Key.BRACKET_RIGHT, Key.BRACKET_RIGHT, Key.BRACKET_RIGHT);
        desk.pass(3);
        assertThat(desk.editor.verdict()).isEqualTo("Nobody won in time · Time 0:10.00");
    }

    @Test
    void thornsStandOnTheGroundAPlatformIsResizedAndTheFinishMakesRoom() {
        Desk desk = new Desk("dusk");
        desk.set("Finish", 620);
        desk.press("Thorns");
        desk.click(200, 360);
        desk.press("Star");
        desk.click(650, 200);
        desk.click(100, 385);
        desk.drag(300, 380, 450, 380);

        assertThat(desk.key("hazards")).isEqualTo("[{at=[190, 360], width=20, height=20}]");
        assertThat(desk.key("platforms")).startsWith("[{at=[0, 380], width=450}");
        assertThat(desk.tree()).containsEntry("finish", 750);
    }

    @Test
    void theGamesTouchButtonsAreOfferedWhileItIsTested() {
        Desk desk = new Desk("dusk");
        assertThat(desk.editor.onScreen()).isEmpty();
        desk.tap(Key.T);
        assertThat(desk.editor.onScreen())
                .isEqualTo(Looks.of(desk.editor.game()).onScreen())
                .isNotEmpty();
    }

    @Test
    void aNewCourseIsWonByOneJump() {
        Desk desk = new Desk("dusk");
        desk.tap(Key.T, Key.SPACE);
        desk.pass(1.6);
        desk.tap(Key.SPACE);
        desk.pass(6);

        assertThat(desk.editor.verdict()).startsWith("You won!");
    }

    @Test
    void aFailedTryLeavesItsTrailAndAWinFromTheMiddleProvesNothing() {
        Desk desk = new Desk("dusk");
        desk.tap(Key.T, Key.SPACE);
        desk.pass(4);
        desk.tap(Key.T);
        assertThat(desk.words).contains("Your last try");

        desk.press("Test from here");
        desk.click(650, 350);
        desk.tap(Key.SPACE);
        desk.pass(4);
        assertThat(desk.editor.verdict()).startsWith("You won!").contains("Only a run from the start");
        assertThat(desk.editor.files().solution()).isEmpty();
    }

    @Test
    void theProversFurthestPointIsMarkedAndTheOverviewLeadsAlongTheCourse() {
        Desk desk = new Desk("dusk");
        desk.set("Finish", 20_000);
        desk.site.solver = level -> new Review(
                level,
                Review.Status.IMPOSSIBLE,
                new DuskSolution(List.of()),
                Map.of(),
                "",
                false,
                List.of(),
                List.of());
        desk.press("Ask the solver");
        assertThat(desk.words).contains("No run gets further");

        Box stage = desk.editor.viewport().area();
        desk.feed(PointerEvent.Phase.DOWN, stage.centerX(), stage.bottom() + 15);
        assertThat(desk.editor.viewport().seen().centerX()).isBetween(10_000f, 10_400f);
    }

    private static Change anyEdit(Workbench bench, Sketch sketch, Random random) {
        Box home = bench.framing(sketch).home();
        int grid = bench.grid();
        Supplier<Spot> spot = () -> new Spot(
                Math.round((home.x() + random.nextFloat() * home.width()) / grid) * grid,
                Math.round((home.y() + random.nextFloat() * home.height()) / grid) * grid);
        Set<Part> some = sketch.parts().stream()
                .filter(part -> random.nextInt(sketch.parts().size()) == 0)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Spot from = spot.get();
        Spot to = spot.get();
        List<Tool> tools = bench.tools(sketch);
        List<Setting> settings = (some.isEmpty() ? sketch.settings() : sketch.settings(some))
                .stream().filter(setting -> setting.step() != null).toList();
        return switch (random.nextInt(8)) {
            case 0 -> sketch.move(some, to.x() - from.x(), to.y() - from.y());
            case 1 -> sketch.paste(sketch, some, to.x() - from.x(), to.y() - from.y());
            case 2 -> Change.to(sketch.without(some));
            case 3 ->
                settings.isEmpty()
                        ? Change.to(sketch)
                        : settings.get(random.nextInt(settings.size())).step().apply(random.nextBoolean() ? 1 : -1);
            case 4 ->
                some.stream()
                        .filter(part -> part.grip().isPresent())
                        .findFirst()
                        .map(part -> sketch.resize(part, to))
                        .orElseGet(() -> tools.get(tools.size() - 1).brush().apply(sketch, from, to));
            default -> tools.get(random.nextInt(tools.size())).brush().apply(sketch, from, to);
        };
    }

    private static boolean isLevel(Object tree) {
        try {
            Games.readLevel(tree);
            return true;
        } catch (InvalidTreeException refused) {
            return false;
        }
    }

    private static List<Site> sites(Desk desk) {
        return ((OrbitLevel) Games.readLevel(desk.tree())).sites();
    }
}
