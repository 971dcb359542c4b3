package proofplay.web.play;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Pre;
import org.springframework.web.util.HtmlUtils;
import proofplay.api.wire.LevelSummary;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** The HTML that puts a level on another site. */
public final class EmbedCode {
    private EmbedCode() {}

    public static void show(String origin, LevelSummary level) {
        Pre code = new Pre("<iframe src=\"" + origin + "/levels/" + level.id() + "/embed\" title=\""
                + HtmlUtils.htmlEscape(level.title(), "UTF-8")
                + "\" width=\"800\" height=\"560\" style=\"max-width: 100%; border: 0\""
                + " allow=\"fullscreen; gamepad\" loading=\"lazy\"></iframe>");
        code.getStyle().set("user-select", "all").set("max-width", "34rem");
        Button copy = Parts.styled("primary", Parts.copyButton(code));
        Form.tell(
                "Embed this level",
                muted("Paste this into a page. It plays the newest version, for no account."),
                code,
                box("row", copy));
    }
}
