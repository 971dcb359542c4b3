package proofplay.web.studio;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.rules.LevelInfo;
import proofplay.web.parts.Form;

/** The fields for what every level has: title, description and tags. */
public final class DetailsFields extends Div {
    private final TextField title = Form.line(tr("Title"), LevelInfo.MAX_TITLE);
    private final TextArea description = Form.lines(tr("Description"), LevelInfo.MAX_DESCRIPTION);
    private final TextField tags =
            Form.line(tr("Tags, separated by commas"), LevelInfo.MAX_TAGS * (LevelInfo.MAX_TAG + 2));
    private List<String> shownTags = List.of();

    public DetailsFields() {
        setClassName("stack form");
        add(title, description, tags);
    }

    public void show(String presentTitle, String presentDescription, List<String> presentTags) {
        shownTags = presentTags;
        title.setValue(presentTitle);
        description.setValue(presentDescription);
        tags.setValue(String.join(", ", presentTags));
    }

    /** Tells of each pause in typing. */
    public void onChange(Runnable changed) {
        Stream.<TextFieldBase<?, String>>of(title, description, tags).forEach(field -> {
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    changed.run();
                }
            });
        });
    }

    public String title() {
        return title.getValue();
    }

    public String description() {
        return description.getValue();
    }

    /** A tag from a file can hold a comma, and stays whole unless the field is changed. */
    public List<String> tags() {
        return tags.getValue().equals(String.join(", ", shownTags))
                ? shownTags
                : Pattern.compile(",")
                        .splitAsStream(tags.getValue())
                        .map(String::strip)
                        .filter(tag -> !tag.isEmpty())
                        .toList();
    }
}
