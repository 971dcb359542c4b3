package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.WebCanvas;
import proofplay.view.editor.Button;
import proofplay.view.editor.Editor;
import proofplay.view.input.Navigation.Box;

/** Says for a screen reader what the editor draws, and stands an unseen button on each of its own. */
final class Narration {
    /** The page is changed no more often than this. */
    private static final float PAUSE_SECONDS = 0.15f;

    final HTMLElement element = box("div", "pp-narration");

    private final Editor editor;
    private final WebCanvas canvas;
    private final HTMLElement heading = text("h1", "", "");
    private final HTMLElement saving = text("p", "", "");
    private final HTMLElement verdict = text("p", "", "").withAttr("role", "status");
    private final HTMLElement help = text("p", "", "").withAttr("role", "status");
    private final HTMLElement buttons = box("div", "");
    private final List<HTMLElement> standIns = new ArrayList<>();
    private final List<String> described = new ArrayList<>();
    private float wait;

    Narration(Editor editor, WebCanvas canvas) {
        this.editor = editor;
        this.canvas = canvas;
        element.withChild(heading)
                .withChild(saving)
                .withChild(verdict)
                .withChild(help)
                .withChild(buttons);
    }

    void update(float seconds, boolean covered) {
        buttons.setHidden(covered);
        wait -= seconds;
        if (wait > 0) {
            return;
        }
        wait = PAUSE_SECONDS;
        if (!editor.title().equals(heading.getTextContent())) {
            heading.setTextContent(editor.title());
            Dom.entitle(editor.title());
        }
        Dom.say(saving, editor.autosave().status());
        Dom.say(verdict, editor.verdict() + " " + String.join(" ", editor.advice()));
        Dom.say(help, editor.help());
        List<Button> drawn = editor.buttons();
        while (standIns.size() > drawn.size()) {
            standIns.remove(standIns.size() - 1).delete();
            described.remove(described.size() - 1);
        }
        for (int i = 0; i < drawn.size(); i++) {
            show(i, drawn.get(i));
        }
    }

    private void show(int index, Button button) {
        if (index == standIns.size()) {
            HTMLElement standIn = box("button", "").withAttr("tabindex", "-1");
            standIn.addEventListener(
                    "click",
                    click -> editor.buttons().stream().skip(index).findFirst().ifPresent(Button::press));
            standIns.add(standIn);
            described.add("");
            buttons.appendChild(standIn);
        }
        Box box = button.box();
        float zoom = canvas.zoom();
        String place = "left:" + Math.round(box.x() * zoom) + "px;top:" + Math.round(box.y() * zoom) + "px;width:"
                + Math.round(box.width() * zoom) + "px;height:" + Math.round(box.height() * zoom) + "px";
        String description = place + button.name() + button.help() + button.style() + (button.action() == null);
        if (!description.equals(described.set(index, description))) {
            HTMLElement standIn = standIns.get(index)
                    .withAttr("aria-label", button.name())
                    .withAttr("aria-description", button.help())
                    .withAttr("aria-current", String.valueOf(button.style() == Button.Style.ON));
            standIn.getStyle().setCssText(place);
            Dom.toggle(standIn, "disabled", button.action() == null);
        }
    }
}
