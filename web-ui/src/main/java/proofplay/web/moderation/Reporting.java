package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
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

        if (visitor.actsAs(Role.MEMBER) && !visitor.is(owner)) {
            buttons.add(quiet(tr("Report"), report(subject.kind()), () -> report(visitor, subject)));
        }
        if (visitor.actsAs(Role.MODERATOR) && mayDecide(visitor, subject, owner)) {
            buttons.add(quiet(
                    tr("Moderate"),
                    moderate(subject.kind()),
                    () -> Acting.choose(visitor, List.of(subject), owner, null)));
        }
        return buttons;
    }

    private static boolean mayDecide(Visitor visitor, Subject subject, String owner) {
        return subject.kind() == Subject.Kind.ACCOUNT
                ? outranks(visitor, owner)
                : !visitor.is(owner) || visitor.isOnlyStaff();
    }

    private static boolean outranks(Visitor visitor, String other) {
        return visitor.me()
                .filter(me -> !visitor.roleOf(other).atLeast(me.role()))
                .isPresent();
    }

    static String moderate(Subject.Kind kind) {
        return switch (kind) {
            case LEVEL -> tr("Moderate this level");
            case COMMENT -> tr("Moderate this comment");
            case RUN -> tr("Moderate this run");
            case ACCOUNT -> tr("Moderate this account");
            case COLLECTION -> tr("Moderate this collection");
        };
    }

    private static String report(Subject.Kind kind) {
        return switch (kind) {
            case LEVEL -> tr("Report this level");
            case COMMENT -> tr("Report this comment");
            case RUN -> tr("Report this run");
            case ACCOUNT -> tr("Report this account");
            case COLLECTION -> tr("Report this collection");
        };
    }

    private static void report(Visitor visitor, Subject subject) {
        RadioButtonGroup<ReportReason> reason = new RadioButtonGroup<>(
                tr("What is wrong?"),
                Stream.of(ReportReason.values())
                        .filter(each -> each.fits(subject.kind()))
                        .toList());
        reason.setItemLabelGenerator(each -> Words.of(each) + ": " + tr(each.description()));
        TextArea details = Form.lines(tr("Details"), 1000);
        Form.ask(
                report(subject.kind()),
                tr("Send report"),
                () -> {
                    visitor.api().moderation().report(Report.of(subject, reason.getValue(), details.getValue()));
                    Parts.toast(tr("Thank you. You will be told the outcome."));
                },
                reason,
                details);
    }
}
