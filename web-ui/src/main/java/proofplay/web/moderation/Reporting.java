package proofplay.web.moderation;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.quiet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.stream.Stream;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The buttons with which a member reports something, and a moderator acts on it. */
public final class Reporting {
    private Reporting() {}

    public static Div buttons(Visitor visitor, Subject subject, String owner) {
        Div buttons = box("row end");
        String thing = "this " + subject.kind().word();
        if (visitor.actsAs(Role.MEMBER) && !visitor.is(owner)) {
            buttons.add(quiet("Report", "Report " + thing, () -> report(visitor, subject)));
        }
        if (visitor.actsAs(Role.MODERATOR)) {
            buttons.add(quiet(
                    "Moderate", "Moderate " + thing, () -> Acting.choose(visitor, List.of(subject), owner, null)));
        }
        return buttons;
    }

    private static void report(Visitor visitor, Subject subject) {
        RadioButtonGroup<ReportReason> reason = new RadioButtonGroup<>(
                "What is wrong?",
                Stream.of(ReportReason.values())
                        .filter(each -> each.fits(subject.kind()))
                        .toList());
        reason.setItemLabelGenerator(each -> Words.of(each) + ": " + each.description());
        TextArea details = Form.lines("Details", 1000);
        Form.ask(
                "Report this " + subject.kind().word(),
                "Send report",
                () -> {
                    visitor.api().moderation().report(Report.of(subject, reason.getValue(), details.getValue()));
                    Parts.toast("Thank you. You will be told the outcome.");
                },
                reason,
                details);
    }
}
