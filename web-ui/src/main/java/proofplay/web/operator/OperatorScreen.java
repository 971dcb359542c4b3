package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.site.SettingValues;
import proofplay.web.edge.Visitor;
import proofplay.web.moderation.AdminScreen;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** A page on which an admin sets the site up. */
abstract class OperatorScreen extends AdminScreen {
    OperatorScreen(Visitor visitor) {
        super(visitor);
    }

    final void change(Map<String, ?> settings) {
        saved(() -> api().site().change(SettingValues.of(settings)));
    }

    /** Makes a change, and shows it in the frame and on the page. */
    final void saved(Runnable change) {
        change.run();
        visitor.forgetSite();
        Parts.refresh();
        Parts.toast(tr("Saved."));
    }

    static TextField line(String label, int longest, @Nullable String value, String help) {
        TextField field = Form.line(label, longest);
        field.setValue(Objects.toString(value, ""));
        field.setHelperText(help);
        return field;
    }

    static Component copyable(String text) {
        return box("stack tight", new Pre(text), box("row", Plain.copyButton()));
    }
}
