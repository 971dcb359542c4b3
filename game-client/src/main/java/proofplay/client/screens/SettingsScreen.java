package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.text.Language;
import proofplay.client.store.Settings;
import proofplay.client.ui.Button;
import proofplay.client.ui.Choice;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Layout;
import proofplay.view.input.NintendoMapping;

/** The settings. They open over whatever is on screen, take effect at once, and are saved with each change. */
final class SettingsScreen extends Screen {
    private enum Tab {
        GENERAL,
        DEVICES,
        CONTROLS
    }

    private final Settings settings;
    private final Runnable after;
    private final boolean inGame;
    private final Table body = new Table();
    private Tab tab = Tab.GENERAL;
    private String controlsTab = "";
    private int deviceCount;

    /** {@code after} runs when the player leaves. */
    SettingsScreen(Shell shell, Runnable after) {
        super(shell);
        this.after = after;
        settings = shell.settings();
        inGame = ui.top() instanceof GameScreen || ui.top() instanceof EditorScreen;
        fill();
    }

    /** Opens the binds of a game, or of the editor, by its name. */
    SettingsScreen controlsOf(String name) {
        controlsTab = name;
        open(Tab.CONTROLS);
        return this;
    }

    @Override
    public String title() {
        return tr("Settings");
    }

    @Override
    protected void back() {
        ui.close(this);
        after.run();
    }

    @Override
    protected void update(float seconds) {
        if (tab == Tab.DEVICES && deviceCount != ui.inputs().devices().size()) {
            fill();
        }
    }

    private void open(Tab chosen) {
        tab = chosen;
        fill();
    }

    private void fill() {
        deviceCount = ui.inputs().devices().size();
        page.clearChildren();
        body.clearChildren();
        Table header = header(new Text(title(), 28, Palette.TEXT));
        header.add(new Button(tr("General"), () -> open(Tab.GENERAL)).tab(tab == Tab.GENERAL));
        header.add(new Button(tr("Devices"), () -> open(Tab.DEVICES)).tab(tab == Tab.DEVICES));
        header.add(new Button(tr("Controls"), () -> open(Tab.CONTROLS)).tab(tab == Tab.CONTROLS));
        page.add(body.top()).grow().padTop(tab == Tab.CONTROLS ? 0 : 40);
        switch (tab) {
            case GENERAL -> general();
            case DEVICES -> devices();
            case CONTROLS ->
                body.add(new BindsTable(shell, controlsTab).table()).grow();
        }
    }

    private void general() {
        List<String> languages = new ArrayList<>(List.of(""));
        List.of(Language.values()).forEach(language -> languages.add(language.code()));
        choice(
                        tr("Language"),
                        languages,
                        settings.language,
                        code -> code.isEmpty()
                                ? tr("As the system")
                                : Translation.language(code).ownName(),
                        code -> {
                            settings.language = code;
                            Translation.use(code);
                            fill();
                        })
                .priority(1);
        if (Translation.language(settings.language) != Language.ENGLISH) {
            note(tr("This language is machine-translated."));
        }
        choice(
                tr("Volume"),
                percents(100, 10),
                settings.volume,
                percent -> percent + " %",
                percent -> settings.volume = percent);
        toggle(tr("Full screen") + " (F11)", settings.fullScreen, on -> settings.fullScreen = on);
        toggle(tr("Reduced motion"), settings.reducedMotion, on -> settings.reducedMotion = on);
        toggle(tr("Colour-blind-safe colours"), settings.colorBlind, on -> settings.colorBlind = on);
        if (!inGame) {
            Field server = new Field(ui, tr("Server"), shell.site().address().toString());
            Table row = new Table();
            row.add(new Text(tr("Server"), 17, Palette.TEXT)).width(150).padLeft(16);
            row.add(server.onEnter(() -> connect(server.text()))).growX();
            row.add(new Button(tr("Connect"), () -> connect(server.text()))).padLeft(8);
            line(row);
        }
    }

    private void devices() {
        List<String> layouts = new ArrayList<>(List.of(""));
        List.of(Layout.values()).forEach(layout -> layouts.add(layout.name()));
        choice(
                        tr("Keyboard layout"),
                        layouts,
                        settings.layout,
                        name -> name.isEmpty()
                                ? tr("Detected: {0}", ui.inputs().keyboard().layout())
                                : name,
                        name -> settings.layout = name)
                .priority(1);
        choice(
                tr("Stick dead zone"),
                percents(Settings.MAX_DEAD_ZONE, 5),
                settings.deadZone,
                percent -> percent + " %",
                percent -> settings.deadZone = percent);
        toggle(tr("Rumble"), settings.rumble, on -> {
            settings.rumble = on;
            settings.applyTo(ui.inputs());
            ui.controls().rumble(0.5f, 0.5f, 0.2f);
        });
        choice(
                tr("Nintendo face buttons"),
                List.of(NintendoMapping.values()),
                settings.nintendo,
                mapping -> switch (mapping) {
                    case PHYSICAL -> tr("By position");
                    case ACCURATE -> tr("By printed letter");
                    case NONE -> tr("As the pad numbers them");
                },
                mapping -> settings.nintendo = mapping);
        List<String> pads = ui.inputs().devices().stream()
                .filter(Gamepad.class::isInstance)
                .map(pad -> ((Gamepad) pad).name())
                .toList();
        note(pads.isEmpty() ? tr("No gamepad is connected.") : tr("Gamepads: {0}", String.join(", ", pads)));
    }

    private void connect(String address) {
        try {
            ProofplayClient server = ProofplayClient.of(address);
            shell.connect(server);
            settings.server = server.server().toString();
            shell.profile.saveSettings();
            ui.toast(tr("The server is now {0}.", settings.server));
        } catch (IllegalArgumentException e) {
            ui.toast(Words.of(e));
        }
    }

    private void toggle(String name, boolean value, Consumer<Boolean> set) {
        choice(name, List.of(false, true), value, on -> Words.of(on.booleanValue()), set);
    }

    private <T> Choice<T> choice(String name, List<T> values, T value, Function<T, String> words, Consumer<T> set) {
        Choice<T> choice = new Choice<>(name, values, value, words, chosen -> {
            set.accept(chosen);
            settings.applyTo(ui.inputs());
            shell.profile.saveSettings();
        });
        line(choice);
        return choice;
    }

    private void note(String words) {
        line(new Text(words, 15, Palette.MUTED).centered().lines(3));
    }

    private void line(Actor actor) {
        body.add(actor).width(720).pad(6).row();
    }

    private static List<Integer> percents(int most, int step) {
        return IntStream.rangeClosed(0, most / step)
                .map(index -> index * step)
                .boxed()
                .toList();
    }
}
