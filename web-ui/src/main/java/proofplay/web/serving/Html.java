package proofplay.web.serving;

import com.vaadin.flow.dom.Element;
import java.util.Set;
import org.springframework.web.util.HtmlUtils;

/**
 * Prints a tree of Vaadin's elements. Unlike {@link Element#getOuterHTML}, it leaves out what is not visible, adds no white space, and
 * parses nothing.
 */
final class Html {
    private static final Set<String> EMPTY_TAGS = Set.of("img", "input");

    private Html() {}

    static void append(StringBuilder html, Element element) {
        if (element.isTextNode()) {
            html.append(escape(element.getText()));
            return;
        }
        if (!element.isVisible()) {
            return;
        }
        String tag = element.getTag();
        if (tag.startsWith("vaadin-") && !tag.equals("vaadin-button")) {
            // A field is drawn by its script, and works only once the page is live. A button keeps its press until
            // then.
            html.append("<div class=\"awaited ").append(tag).append("\"></div>");
            return;
        }
        html.append('<').append(tag);
        element.getAttributeNames()
                .forEach(name -> html.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(escape(element.getAttribute(name)))
                        .append('"'));
        html.append('>');
        if (!EMPTY_TAGS.contains(tag)) {
            html.append(element.getProperty("innerHTML", ""));
            for (int child = 0; child < element.getChildCount(); child++) {
                append(html, element.getChild(child));
            }
            html.append("</").append(tag).append('>');
        }
    }

    static String escape(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8");
    }
}
