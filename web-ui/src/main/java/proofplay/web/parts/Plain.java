package proofplay.web.parts;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Span;
import java.util.Map;

/** HTML's own forms and controls, which work with no script and no session. */
public final class Plain {
    private Plain() {}

    /** Attributes come as names and values in turn. */
    public static HtmlContainer tag(String name, String... attributes) {
        HtmlContainer tag = new HtmlContainer(name);
        for (int i = 0; i < attributes.length; i += 2) {
            tag.getElement().setAttribute(attributes[i], attributes[i + 1]);
        }
        return tag;
    }

    public static HtmlContainer form(String method, String action, String style, Component... content) {
        HtmlContainer form = tag("form", "method", method, "action", action, "class", style);
        form.add(content);
        return form;
    }

    /** A labelled input, with any more attributes. */
    public static HtmlContainer field(String label, String type, String name, String value, String... attributes) {
        HtmlContainer input = tag("input", attributes);
        input.getElement().setAttribute("type", type).setAttribute("name", name).setAttribute("value", value);
        return labelled(label, input);
    }

    public static HtmlContainer checkbox(String label, String name, boolean checked) {
        HtmlContainer box = tag("input", "type", "checkbox", "name", name, "value", "true");
        box.getElement().setAttribute("checked", checked);
        HtmlContainer both = tag("label", "class", "row");
        both.add(box, new Span(label));
        return both;
    }

    /** {@code choices} has each value's words, in order. */
    public static HtmlContainer select(String label, String name, Map<String, String> choices, String chosen) {
        HtmlContainer select = tag("select", "name", name, "aria-label", label);
        choices.forEach((value, words) -> {
            HtmlContainer option = tag("option", "value", value);
            option.setText(words);
            option.getElement().setAttribute("selected", value.equalsIgnoreCase(chosen.strip()));
            select.add(option);
        });
        return labelled(label, select);
    }

    public static Component hidden(String name, String value) {
        return tag("input", "type", "hidden", "name", name, "value", value);
    }

    /** Within a form it submits, unless its attributes give it another job. */
    public static HtmlContainer button(String style, String words, String... attributes) {
        HtmlContainer button = Parts.styled(style, tag("button", attributes));
        button.setText(words);
        return button;
    }

    /** Copies the block of text in the stack around it. */
    public static Component copyButton() {
        return button("action scripted", tr("Copy"), "type", "button", "data-copied", tr("Copied"));
    }

    private static HtmlContainer labelled(String words, Component control) {
        HtmlContainer label = tag("label", "class", "field");
        label.add(new Span(words), control);
        return label;
    }
}
