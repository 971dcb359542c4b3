package proofplay.view.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import proofplay.rules.Games;
import proofplay.view.Session;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Draft;
import proofplay.view.input.Inputs;

/**
 * Editors edit, publish, reload, go offline and lose answers at random. Each edit adds a word of its own to the description, so a text holds every edit
 * that it descends from.
 */
class DraftsPropertyTest {
    private static final int SEEDS = 150;
    private static final int STEPS = 200;

    @Test
    void noEditThatWasShownAsSavedIsEverLost() {
        int saved = 0;
        int published = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            World world = new World(seed);
            Map<String, Draft> browser = new LinkedHashMap<>();
            world.run(List.of(browser, browser, new LinkedHashMap<>()));
            saved += world.shownAsSaved.size();
            published += world.service.levels.size();
        }
        assertThat(List.of(saved, published)).as("the runs reach both").allMatch(count -> count > SEEDS);
    }

    @Test
    void anEditorOnItsOwnNeverMakesASecondDraftOrLevelOfOneWork() {
        for (int seed = 0; seed < SEEDS; seed++) {
            World world = new World(seed);
            world.run(List.of(new LinkedHashMap<>()));

            assertThat(world.service.drafts.values().stream()
                            .map(draft -> firstEdit(draft.contents().level())))
                    .as("drafts with seed %d", seed)
                    .doesNotHaveDuplicates();
            assertThat(world.service.levels.values().stream()
                            .map(versions -> firstEdit(versions.getFirst().description())))
                    .as("levels with seed %d", seed)
                    .doesNotHaveDuplicates();
        }
    }

    private static String firstEdit(String text) {
        return text.substring(text.indexOf('<'), text.indexOf('>'));
    }

    private static final class World {
        final FakeService service = new FakeService();
        final Set<String> shownAsSaved = new LinkedHashSet<>();
        final Random random;
        private final int seed;
        private int edits;

        World(int seed) {
            this.seed = seed;
            random = new Random(seed);
        }

        /** With a tab on each of these devices. In the end every device comes online, and its list of drafts is opened. */
        void run(List<Map<String, Draft>> devices) {
            List<Tab> tabs =
                    devices.stream().map(device -> new Tab(this, device)).toList();
            for (int step = 0; step < STEPS; step++) {
                tabs.get(random.nextInt(tabs.size())).act();
                requireAllSavedEdits(devices);
            }
            for (Tab tab : tabs) {
                tab.close();
                FakeSite online = new FakeSite(service, tab.device);
                online.drafts().list(all -> {});
                online.answer();
            }
            requireAllSavedEdits(List.of());
        }

        /** Tabs seldom meet on one draft over a bad network, so the seeds range from a good one to a bad one. */
        boolean mishap() {
            return random.nextInt(6) < seed % 4;
        }

        String nextEdit() {
            return "<" + edits++ + ">";
        }

        private void requireAllSavedEdits(List<Map<String, Draft>> devices) {
            StringBuilder kept = new StringBuilder(service.levels.toString());
            service.drafts
                    .values()
                    .forEach(draft -> kept.append(draft.contents().level()));
            devices.forEach(device -> device.values()
                    .forEach(draft -> kept.append(draft.contents().level())));
            assertThat(shownAsSaved.stream().filter(edit -> kept.indexOf(edit) < 0))
                    .as("edits lost with seed %d", seed)
                    .isEmpty();
        }
    }

    /** What {@link Editor} puts together, without its canvas. */
    private static final class Tab {
        final Map<String, Draft> device;
        private final World world;
        private final List<String> edits = new ArrayList<>();
        private FakeSite site;
        private Autosave autosave;
        private Document document;
        private Publication form;
        private boolean finished;

        Tab(World world, Map<String, Draft> device) {
            this.world = world;
            this.device = device;
            open(Draft.blank());
        }

        void act() {
            Random random = world.random;
            switch (random.nextInt(20)) {
                case 0 -> edit(document::describe);
                case 1, 2 -> {
                    edit(document::describe);
                    autosave.update(6);
                    site.answer();
                }
                case 3 -> edit(typed -> form.keep(typed, form.audience(), form.licence(), ""));
                case 4, 5 ->
                    form.send(form.details(), form.audience(), form.licence(), "", level -> finished = true, why -> {});
                case 6 -> site.offline = world.mishap();
                case 7 -> site.losesAnswers = world.mishap();
                case 8 -> reload();
                case 9, 10 -> openFromList();
                case 11, 12 -> autosave.update(6);
                case 13, 14 -> site.answer();
                default -> site.step();
            }
            if (autosave.status().startsWith("Saved") || autosave.status().startsWith("Kept on this device")) {
                world.shownAsSaved.addAll(edits);
            }
            if (finished) {
                close();
                open(Draft.blank());
            }
        }

        void close() {
            autosave.suspend();
            site.close();
        }

        private void edit(Consumer<Details> how) {
            edits.add(world.nextEdit());
            how.accept(new Details("Level", document.work().details().description() + edits.getLast(), List.of()));
        }

        private void reload() {
            close();
            Draft last = autosave.draft();
            open(site.find(last.key()).orElse(world.service.drafts.getOrDefault(last.id(), Draft.blank())));
        }

        private void openFromList() {
            close();
            List<Draft> listed = new ArrayList<>();
            connect();
            site.drafts().list(listed::addAll);
            site.answer();
            open(listed.isEmpty() ? Draft.blank() : listed.get(world.random.nextInt(Math.min(2, listed.size()))));
        }

        private void connect() {
            FakeSite before = site;
            site = new FakeSite(world.service, device);
            site.offline = before != null && before.offline;
            site.losesAnswers = before != null && before.losesAnswers;
        }

        private void open(Draft draft) {
            connect();
            edits.clear();
            finished = false;
            autosave = site.drafts().autosave(site.drafts().withUnsentWork(draft));
            document = new Document(
                    Games.find("synapse").orElseThrow(),
                    autosave,
                    site,
                    Session.silent(new Inputs()).preferences(),
                    why -> {});
            site.answer();
            form = new Publication(document, new Check(document), autosave, site);
        }
    }
}
