package proofplay.web.parts;

import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.html.Div;
import org.springframework.web.util.HtmlUtils;

/** Builds one SVG picture. Every value and text that goes in is escaped. */
public final class Svg {
    private final StringBuilder markup = new StringBuilder();

    public Svg(float width, float height, String meaning) {
        open("svg", "viewBox", "0 0 " + width + " " + height, "role", "img", "aria-label", meaning);
    }

    /** Starts an element. Attributes come as names and values in turn. */
    public Svg open(String tag, Object... attributes) {
        markup.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            markup.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1].toString()))
                    .append('"');
        }
        markup.append('>');
        return this;
    }

    public Svg close(String tag) {
        markup.append("</").append(tag).append('>');
        return this;
    }

    public Svg shape(String tag, Object... attributes) {
        return open(tag, attributes).close(tag);
    }

    public Svg words(String tag, String text, Object... attributes) {
        open(tag, attributes).markup.append(escape(text));
        return close(tag);
    }

    public Div toComponent(String style) {
        Div holder = box(style);
        holder.getElement().setProperty("innerHTML", markup + "</svg>");
        return holder;
    }

    private static String escape(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8");
    }
}
