package proofplay.player;

import static proofplay.view.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;
import proofplay.player.backend.Dom;
import proofplay.player.backend.ScreenButtons;
import proofplay.player.site.Http;
import proofplay.player.site.Json;
import proofplay.player.site.Listing;
import proofplay.player.site.Outbox;
import proofplay.player.site.Saves;
import proofplay.player.site.Shelf;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings.Column;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Mode;
import proofplay.view.menu.Rebinding;
import proofplay.view.menu.Round;

/** One level on a page, in whichever mode it is played or watched. */
final class Player implements Surface.Content {
    private static final int RETRY_MILLIS = 10_000;

    final Surface surface;
    final Level level;
    final Listing listing;
    final Look look;
    final Pack pack;
    final Hints hints;
    final Saves saves;

    private final ScreenButtons thumbs = new ScreenButtons();
    private final Bar bar = new Bar(this);
    private final Choices choices = new Choices(this);
    private final Attempts attempts;
    private Round round;
    private Play.@Nullable Outcome shown;
    private int delivery;

    Player(Surface surface, Saves saves, Mode mode, String pack) {
        this.surface = surface;
        this.saves = saves;
        level = saves.level();
        listing = saves.listing();
        this.pack = new Pack(pack);
        look = Looks.of(level.game());
        hints = new Hints(this::askForHint, saves.hintMark(), surface::toast);
        attempts = new Attempts(saves, this::startAfresh);
        thumbs.offer(look.onScreen());
        surface.inputs.add(thumbs);
        round = round(mode);
    }

    void open() {
        surface.host.setAttribute("aria-label", title());
        // A button of the bar must not take the keys away from the game.
        surface.events.<MouseEvent>on(bar.element, "mousedown", MouseEvent::preventDefault);
        new Dresser(surface).dress(listing.route(), level.game());
        pack.find(listing);
        begin();
        surface.open(this, thumbs.element(), bar.element);
        if (surface.place == Place.EMBEDDED) {
            choices.cover();
        } else if (surface.place == Place.PAGE) {
            Dom.entitle(title());
            Shelf.sweep(false, () -> {});
            Outbox.deliver(surface::toast);
            surface.events.on(Window.current(), "online", event -> Outbox.deliver(surface::toast));
        }
    }

    void close() {
        Window.clearInterval(delivery);
        surface.close();
    }

    Round round() {
        return round;
    }

    String title() {
        return listing.shownTitle();
    }

    void switchTo(Mode mode) {
        round = round(mode);
        surface.panel.close();
        begin();
    }

    void pause() {
        choices.pause();
    }

    /** After a change of language. */
    void relabel() {
        bar.show();
        thumbs.label();
    }

    /** Tries now and then to send the wins that are held, since a server that comes back raises no event. */
    void keepDelivering() {
        Window.clearInterval(delivery);
        delivery = Window.setInterval(() -> Outbox.deliver(surface::toast), RETRY_MILLIS);
    }

    @Override
    public void pressed(Device device, Control control) {
        if (surface.controls.presses(device, control, Driver.PAUSE)) {
            pause();
        } else if (round.offersHints() && surface.controls.presses(device, control, Hints.BIND)) {
            round.hint();
        } else {
            round.driver().pressed(device, control);
        }
    }

    @Override
    public void released(Device device, Control control) {
        round.driver().released(device, control);
    }

    @Override
    public void pointer(PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.DOWN && round.retriesAtAnyPress()) {
            round.choose(Choice.TRY_AGAIN);
        } else {
            round.driver().pointer(event);
        }
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        round.driver().shortcut(shortcut);
    }

    @Override
    public boolean uses(Key key) {
        List<Bind> binds = Rebinding.inPlay(look, round.offersHints());
        Stream.of(Driver.SLOWER, Driver.FASTER, Driver.FREEZE)
                .filter(round.driver()::offers)
                .forEach(binds::add);
        return (key == Key.ESCAPE || !Dom.holdsFocus(bar.element))
                && binds.stream().anyMatch(bind -> surface.controls.presses(surface.inputs.keyboard(), key, bind));
    }

    @Override
    public boolean uses(Shortcut shortcut) {
        return (shortcut == Shortcut.UNDO || shortcut == Shortcut.REDO)
                && round.driver().offers(Driver.UNDO);
    }

    /** A game against the clock must not run on unattended. */
    @Override
    public void interrupt() {
        if (!surface.panel.isOpen() && round.isUrgent()) {
            pause();
        }
    }

    @Override
    public void frame(float seconds, boolean stale) {
        Panel panel = surface.panel;
        Play play = round.driver().play();
        if (!panel.pauses()) {
            conclude(play.outcome().orElse(null));
            round.driver().update(seconds);
            conclude(play.outcome().orElse(null));
            attempts.follow();
        }
        if (stale || !panel.pauses()) {
            play.draw(surface.canvas);
        }
        bar.update();
        thumbs.element().setHidden(!surface.inputs.pointer().isFinger() || round.isWatched() || panel.isOpen());
    }

    private void startAfresh() {
        hints.reset();
        switchTo(round.mode());
    }

    private void begin() {
        bar.show();
        attempts.begin(
                surface.place == Place.EMBEDDED || round.isWatched() || round.mode() instanceof Mode.Duo
                        ? null
                        : round);
    }

    private Round round(Mode mode) {
        Round next = new Round(
                level,
                mode,
                surface.inputs,
                surface.session(mode instanceof Mode.Duo ? pair(surface.inputs) : List.of(surface.controls)),
                hints);
        next.par(listing.par());
        return next;
    }

    private void conclude(Play.@Nullable Outcome outcome) {
        if (outcome != null && shown == null) {
            new Endings(this, choices).open(outcome);
        } else if (outcome == null && shown != null) {
            surface.panel.close();
        }
        shown = outcome;
    }

    private void askForHint(Solution position, Consumer<Solution> found, Consumer<String> failed) {
        Http door = surface.place == Place.EMBEDDED ? Http.PUBLIC : Http.PLAYER;
        door.post(listing.route() + "/hints", Json.write(Games.toTree(position)), answer -> {
            Object next = Json.parse(answer.json().get("solution").text()).tree();
            if (answer.isOk() && next != null) {
                found.accept(Games.readSolution(position.game(), next));
            } else {
                failed.accept(answer.isOk() ? tr("There is no hint from here.") : answer.problem());
            }
        });
    }

    /** The second player has the last gamepad, or with none, half of the keyboard. */
    private static List<Controls> pair(Inputs inputs) {
        Device pad = inputs.devices().stream()
                .filter(device -> device.kind() == Device.Kind.GAMEPAD)
                .max(Comparator.comparing(Device::id))
                .orElse(null);
        return pad == null
                ? List.of(
                        Controls.all(inputs).sharing(Column.KEYS),
                        Controls.of(inputs, inputs.keyboard()::equals).sharing(Column.SECOND_KEYS))
                : List.of(Controls.of(inputs, device -> !device.equals(pad)), Controls.of(inputs, pad::equals));
    }
}
