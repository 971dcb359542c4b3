package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.SiteServer;
import proofplay.view.editor.Editor;

/** The level and its solution as files, beside the canvas, with their errors by line. */
final class TextTab {
    private static final int MOST_ERRORS = 20;

    final HTMLElement element = box("section", "pp-text");

    private final Editor editor;
    private final HTMLElement canvasHost;
    private final HTMLElement level = box("textarea", "pp-level");
    private final HTMLElement solution = box("textarea", "");
    private final HTMLElement errors =
            box("div", "pp-errors").withAttr("role", "status").withAttr("tabindex", "0");
    private @Nullable Object shown;

    TextTab(Editor editor, HTMLElement canvasHost) {
        this.editor = editor;
        this.canvasHost = canvasHost;
        for (HTMLElement area : List.of(level, solution)) {
            area.withAttr("spellcheck", "false")
                    .addEventListener("input", event -> editor.type(Dom.value(level), Dom.value(solution)));
        }
        // Errors name lines, which wrapping would make hard to count.
        level.setAttribute("wrap", "off");
        element.addEventListener("keydown", (KeyboardEvent event) -> {
            if (event.getKey().equals("Escape")) {
                toggle();
            }
        });
        element.setHidden(true);
        label();
    }

    void label() {
        element.clear()
                .withAttr("aria-label", tr("Text"))
                .withChild(box("div", "pp-text-head", text("h2", "", tr("Text")), button(tr("Close"), this::toggle)))
                .withChild(Fields.labelled(tr("Level, in YAML or JSON"), level))
                .withChild(errors)
                .withChild(Fields.labelled(tr("Solution"), solution));
    }

    void toggle() {
        element.setHidden(!element.isHidden());
        update();
        Dom.focus(element.isHidden() ? canvasHost : level);
    }

    void update() {
        if (element.isHidden() || editor.revision().equals(shown)) {
            return;
        }
        shown = editor.revision();
        Editor.Files files = editor.files();
        String typed = files.level();
        boolean written = typed == null
                || (SiteServer.isWritten(typed)
                        && !typed.equals(Dom.value(level))
                        && files.errors().isEmpty()
                        && editor.isDrawn());
        fill(level, written || typed == null ? files.yaml().get() : typed);
        fill(solution, files.solution());
        errors.clear();
        files.errors().stream().limit(MOST_ERRORS).forEach(error -> errors.appendChild(text("p", "pp-fault", error)));
    }

    /** Setting the same text again would lose the caret. */
    private static void fill(HTMLElement area, String text) {
        if (!Dom.value(area).equals(text)) {
            Dom.setValue(area, text);
        }
    }
}
