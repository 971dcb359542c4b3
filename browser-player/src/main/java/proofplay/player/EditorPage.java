package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.ScreenButtons;
import proofplay.player.site.Http;
import proofplay.player.site.Member;
import proofplay.rules.Game;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.editor.Editor;
import proofplay.view.editor.EditorBinds;
import proofplay.view.editor.Host;
import proofplay.view.editor.Publication;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Key;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Menu;

/** The editor on a page of its own, with the cards and the tab of text that it needs. */
final class EditorPage implements Surface.Content, Host {
    private final HTMLElement page;
    private final Surface surface;
    private final Editor editor;
    private final Narration narration;
    private final TextTab text;
    private final ScreenButtons thumbs = new ScreenButtons();
    private String address = "";
    private @Nullable Game dressed;

    /** Takes what has been typed in the card that asks for a setting, while that is open. */
    private Runnable takeAnswer = () -> {};

    EditorPage(HTMLElement page, Game game, Draft draft, Drafts drafts) {
        this.page = page;
        surface = new Surface(box("div", "pp-surface"), Place.PAGE);
        editor = new Editor(game, draft, drafts, surface.inputs, surface.session(List.of(surface.controls)), this);
        surface.inputs.add(thumbs);
        narration = new Narration(editor, surface.canvas);
        text = new TextTab(editor, surface.host);
    }

    /** The present address, as the parameter {@code next} of signing in. */
    static String returnHere() {
        Location here = Window.current().getLocation();
        return Dom.encode(here.getPathName().substring(1) + here.getSearch());
    }

    void open() {
        page.withChild(surface.host.withAttr("aria-label", tr("Editor"))).withChild(text.element);
        surface.open(this, narration.element, thumbs.element());
        // They may have signed in or out in another tab.
        surface.events.on(Window.current(), "focus", event -> Member.ask(presence -> {}));
        surface.events.on(Window.current(), "beforeunload", event -> {
            takeAnswer.run();
            interrupt();
            if (editor.autosave().isAtRisk()) {
                event.preventDefault();
            }
        });
    }

    @Override
    public void frame(float seconds, boolean stale) {
        editor.update(seconds);
        if (stale || !surface.panel.pauses()) {
            editor.draw(surface.canvas);
        }
        thumbs.offer(surface.inputs.pointer().isFinger() ? editor.onScreen() : List.of());
        narration.update(seconds, surface.panel.isOpen());
        text.update();
        followDraft();
        if (editor.isDrawn() && !editor.game().equals(dressed)) {
            dress(editor.game());
        }
    }

    @Override
    public void pressed(Device device, Control control) {
        editor.pressed(device, control);
    }

    @Override
    public void released(Device device, Control control) {
        editor.released(device, control);
    }

    @Override
    public void pointer(PointerEvent event) {
        editor.pointer(event);
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        editor.shortcut(shortcut);
    }

    @Override
    public boolean uses(Key key) {
        return editor.uses(surface.inputs.keyboard(), key);
    }

    @Override
    public boolean uses(Shortcut shortcut) {
        return true;
    }

    @Override
    public void interrupt() {
        editor.interrupt();
        followDraft();
    }

    @Override
    public void showMenu(Menu menu) {
        Runnable back = editor::showMenu;
        surface.panel.open(
                menu,
                choice -> button(choice.label(), () -> {
                    switch (choice) {
                        case CONTROLS -> new BindsCard(surface, EditorBinds.ALL, back).open();
                        case SETTINGS -> new SettingsCard(surface, back, text::label).open();
                        case DRAFTS ->
                            editor.autosave()
                                    .flush(() -> Window.current().getLocation().assign("/editor"));
                        default -> surface.panel.close();
                    }
                }));
    }

    @Override
    public void ask(String name, String present, int longest, Function<String, Optional<String>> take) {
        HTMLElement field = Fields.line(present, longest).withAttr("aria-label", name);
        HTMLElement fault = text("p", "pp-fault", "").withAttr("role", "alert");
        takeAnswer = () -> take.apply(Dom.value(field)).ifPresent(why -> Dom.say(fault, why));
        Runnable close = () -> {
            takeAnswer = () -> {};
            surface.panel.close();
        };
        Runnable submit = () -> take.apply(Dom.value(field)).ifPresentOrElse(why -> Dom.say(fault, why), close);
        surface.panel.open(
                Panel.Kind.MENU,
                name,
                close,
                List.of(Fields.form(
                        submit,
                        box("label", "pp-field", field),
                        fault,
                        box("div", "pp-actions", button(tr("Done"), submit), button(tr("Cancel"), close)))));
        Dom.selectAll(field);
    }

    @Override
    public void showPublication(Publication publication) {
        new PublishCard(surface.panel, publication).open();
    }

    @Override
    public void signIn(Runnable then) {
        followDraft();
        surface.panel.open(
                Panel.Kind.MENU,
                tr("You need an account for that"),
                surface.panel::close,
                List.of(
                        text("p", "", tr("Your level is kept on this device, and will be here when you come back.")),
                        box(
                                "div",
                                "pp-actions",
                                Dom.link(tr("Create account"), "/register?next=" + returnHere()),
                                Dom.link(tr("Sign in"), "/sign-in?next=" + returnHere()),
                                button(tr("Cancel"), surface.panel::close))));
    }

    @Override
    public Optional<Runnable> textTab() {
        return Optional.of(text::toggle);
    }

    /** A draft's game is known only once its text has been read. */
    private void dress(Game game) {
        dressed = game;
        String updates = editor.autosave().draft().origin().updates();
        if (updates.isEmpty()) {
            new Dresser(surface).dress(game);
        } else {
            Http.MEMBER.get(
                    "levels/" + updates,
                    level -> new Dresser(surface)
                            .dress(
                                    "levels/" + updates + "/versions/"
                                            + level.json().get("version").number(),
                                    game));
        }
    }

    /** So that a reload opens the same draft. */
    private void followDraft() {
        Draft draft = editor.autosave().draft();
        String now = draft.id() != 0
                ? "/editor/" + draft.id()
                : draft.key().isEmpty()
                        ? address
                        : "/editor?game=" + editor.game().id() + "&draft=" + draft.key();
        if (!now.equals(address)) {
            address = now;
            Dom.replaceAddress(now);
        }
    }
}
