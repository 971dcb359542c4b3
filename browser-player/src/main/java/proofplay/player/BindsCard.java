package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings.Column;
import proofplay.view.menu.Rebinding;

/** The binds that are in use, to see and to change. */
final class BindsCard {
    private final Surface surface;
    private final Rebinding binds;
    private final Runnable back;
    private final List<Runnable> captions = new ArrayList<>();

    BindsCard(Surface surface, List<Bind> inUse, Runnable back) {
        this.surface = surface;
        this.back = back;
        binds = new Rebinding(surface.inputs, inUse);
    }

    void open() {
        HTMLElement head = box("tr", "", box("td", ""));
        binds.columns().forEach(column -> head.appendChild(text("th", "", Rebinding.name(column))));
        HTMLElement table = box("table", "pp-binds", head);
        for (Bind bind : binds.binds()) {
            HTMLElement row = box("tr", "", text("th", "", tr(bind.name())).withAttr("scope", "row"));
            binds.columns().forEach(column -> row.appendChild(box("td", "", cell(bind, column))));
            table.appendChild(row);
        }
        captions.forEach(Runnable::run);
        surface.panel.open(
                Panel.Kind.MENU,
                tr("Controls"),
                back,
                List.of(
                        box("div", "pp-actions", button(tr("Back"), back), button(tr("Reset these"), () -> {
                            binds.reset();
                            changed();
                        })),
                        table));
    }

    private HTMLElement cell(Bind bind, Column column) {
        HTMLElement cell = box("button", "pp-button");
        captions.add(() -> {
            Dom.say(cell, binds.caption(bind, column));
            Dom.toggle(cell, "data-clash", binds.clashes(bind, column));
        });
        cell.addEventListener("click", click -> {
            captions.forEach(Runnable::run);
            Dom.say(cell, Rebinding.prompt(column));
            surface.panel.capture(control -> {
                control.ifPresent(pressed -> binds.capture(bind, column, pressed));
                changed();
            });
        });
        return cell;
    }

    private void changed() {
        surface.settings.keepBinds();
        captions.forEach(Runnable::run);
    }
}
