package proofplay.web.play;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import org.springframework.web.util.HtmlUtils;
import proofplay.api.wire.LevelSummary;
import proofplay.web.parts.Plain;

/** The HTML that puts a level on another site, in a box that its button opens. */
public final class EmbedCode extends Div {
    private static final String ID = "embed";

    public EmbedCode(String origin, LevelSummary level) {
        setId(ID);
        getElement().setAttribute("popover", "auto");
        Pre code = new Pre(
                "<iframe src=\"" + origin + "/levels/" + level.id() + "/embed\" title=\""
                        + HtmlUtils.htmlEscape(level.title(), "UTF-8")
                        + "\" width=\"800\" height=\"560\" style=\"max-width: 100%; border: 0\" allow=\"fullscreen; gamepad\" loading=\"lazy\"></iframe>");
        add(box(
                "stack",
                new H2(tr("Embed this level")),
                muted(tr("Paste this into a page. It plays the newest version, for no account.")),
                code,
                box("row", Plain.copyButton(), Plain.button("action", tr("Close"), "popovertarget", ID))));
    }

    public static Component button() {
        return Plain.button("action", tr("Embed"), "popovertarget", ID);
    }
}
