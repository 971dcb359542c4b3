package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Translation;

/** The player's settings, which take effect at once. {@code relabel} runs after a change of language. */
record SettingsCard(Surface surface, Runnable back, Runnable relabel) {
    void open() {
        Settings settings = surface.settings;
        HTMLElement actions = box(
                "div",
                "pp-actions pp-grid",
                button(tr("Back"), back),
                toggle(tr("Sound"), settings.sound),
                toggle(tr("Reduced motion"), settings.stillness),
                toggle(tr("Colour-blind-safe colours"), settings.distinctColors));
        if (Dom.offersFullScreen()) {
            actions.appendChild(button(
                    tr("Full screen"),
                    () -> Dom.switchFullScreen(HTMLDocument.current().getDocumentElement())));
        }
        HTMLElement languages = box("div", "pp-actions pp-lesser");
        Translation.languages((code, name) -> languages.appendChild(button(
                        name,
                        () -> Translation.choose(code, surface.place == Place.EMBEDDED, () -> {
                            relabel.run();
                            surface.repaint();
                            open();
                        }))
                .withAttr("lang", code)
                .withAttr("aria-pressed", String.valueOf(code.equals(Translation.current())))));
        surface.panel.open(
                Panel.Kind.MENU,
                tr("Settings"),
                back,
                List.of(
                        actions,
                        languages,
                        text(
                                "p",
                                "",
                                Translation.current().equals("en") ? "" : tr("This language is machine-translated."))));
    }

    private HTMLElement toggle(String name, Settings.Switch setting) {
        HTMLElement toggle = button(name, setting::flip).withAttr("role", "switch");
        Runnable show = () -> {
            toggle.setAttribute("aria-checked", String.valueOf(setting.isOn()));
            surface.repaint();
        };
        show.run();
        toggle.addEventListener("click", click -> show.run());
        return toggle;
    }
}
