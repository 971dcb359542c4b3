package proofplay.web.studio;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import proofplay.api.wire.LevelChanges;
import proofplay.rules.LevelInfo;
import proofplay.view.editor.Details;
import proofplay.web.parts.Form;

/** The fields for what every level has: title, description and tags. */
public final class DetailsFields extends Div {
    private final TextField title = Form.line(tr("Title"), LevelInfo.MAX_TITLE);
    private final TextArea description = Form.lines(tr("Description"), LevelInfo.MAX_DESCRIPTION);
    private final TextField tags = Form.line(tr("Tags, separated by commas"), Details.LONGEST_TAGS);
    private Details shown = new Details("", "", List.of());

    public DetailsFields() {
        setClassName("stack form");
        add(title, description, tags);
    }

    public void show(String presentTitle, String presentDescription, List<String> presentTags) {
        shown = new Details(presentTitle, presentDescription, presentTags);
        title.setValue(presentTitle);
        description.setValue(presentDescription);
        tags.setValue(shown.tagsAsText());
    }

    /** Only what differs from what was shown, so that a stale page does not bring old details back. */
    public LevelChanges changes() {
        Details typed = shown.typed(title.getValue(), description.getValue(), tags.getValue());
        return LevelChanges.ofDetails(
                typed.title().equals(shown.title()) ? null : typed.title(),
                typed.description().equals(shown.description()) ? null : typed.description(),
                typed.tags().equals(shown.tags()) ? null : typed.tags());
    }
}
