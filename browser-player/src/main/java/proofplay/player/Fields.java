package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;

import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.dom.xml.Node;
import proofplay.player.backend.Dom;
import proofplay.view.editor.Publication;
import proofplay.view.menu.Letters;

/** The fields of a card's form. A gamepad fills them in on a keyboard of buttons. */
final class Fields {
    /** A longer text gets a box of several lines. */
    private static final int LONGEST_LINE = 1000;

    private Fields() {}

    static HTMLElement line(String value, int longest) {
        HTMLElement field = box(longest > LONGEST_LINE ? "textarea" : "input", "")
                .withAttr("maxlength", String.valueOf(longest))
                .withAttr("dir", "auto");
        Dom.setValue(field, value);
        return field;
    }

    static HTMLElement select(List<Publication.Option> options, Publication.Option chosen) {
        HTMLElement select = box("select", "");
        options.forEach(
                option -> select.appendChild(text("option", "", option.label()).withAttr("value", option.word())));
        Dom.setValue(select, chosen.word());
        return select;
    }

    static HTMLElement labelled(String name, HTMLElement field) {
        return box("label", "pp-field", text("span", "", name), field.withAttr("aria-label", name));
    }

    /** Enter in a field of one line runs {@code submit}. */
    static HTMLElement form(Runnable submit, HTMLElement... content) {
        HTMLElement form = box("div", "pp-form", content);
        form.addEventListener("keydown", (KeyboardEvent event) -> {
            if (event.getKey().equals("Enter")
                    && !event.isRepeat()
                    && ((HTMLElement) event.getTarget()).getTagName().equals("INPUT")) {
                event.preventDefault();
                event.stopPropagation();
                submit.run();
            }
        });
        return form;
    }

    /** What the confirming button of a gamepad, or Enter on a button, does to an element. */
    static void press(HTMLElement element) {
        switch (element.getTagName()) {
            case "INPUT", "TEXTAREA" -> keyboard(element, 0, false);
            case "SELECT" -> {
                HTMLSelectElement select = (HTMLSelectElement) element;
                select.setSelectedIndex(
                        (select.getSelectedIndex() + 1) % select.getOptions().getLength());
            }
            default -> element.click();
        }
    }

    private static void keyboard(HTMLElement field, int page, boolean capitals) {
        HTMLElement earlier = HTMLDocument.current().querySelector(".pp-keys");
        if (earlier != null) {
            earlier.delete();
        }
        Consumer<String> type = typed -> Dom.setValue(field, Dom.value(field) + typed);
        HTMLElement keys = box("div", "pp-keys");
        for (List<String> row : Letters.page(page, capitals)) {
            row.forEach(letter -> keys.appendChild(button(letter, () -> type.accept(letter))));
        }
        keys.withChild(button("⇧", () -> keyboard(field, page, !capitals)))
                .withChild(button("@éя", () -> keyboard(field, page + 1, capitals)))
                .withChild(button("␣", () -> type.accept(" ")))
                .withChild(button("⌫", () -> {
                    String text = Dom.value(field);
                    Dom.setValue(
                            field, text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1)));
                }))
                .withChild(button("✓", () -> {
                    keys.delete();
                    field.focus();
                }));
        Node label = field.getParentNode();
        label.getParentNode().insertBefore(keys, label.getNextSibling());
        keys.querySelector(".pp-button").focus();
    }
}
