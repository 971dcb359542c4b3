package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Lines of the audit log. */
final class Entries {
    private Entries() {}

    static Div plain(LogEntry entry) {
        Div row = box("row entry", text(entry.inForce() ? "badge warm" : "badge", action(entry.action())));
        if (entry.subject() != null) {
            row.add(subject(entry.subject(), entry.label()));
        }
        if (entry.moderator() != null) {
            row.add(muted(tr("by {0}", entry.moderator())));
        }
        row.add(muted("#" + entry.id() + " · " + Words.ago(entry.createdAt())));
        if (entry.until() != null) {
            row.add(muted(tr("until {0}", Words.day(entry.until()))));
        }
        if (entry.reverses() != null) {
            row.add(muted(tr("reverses #{0}", entry.reverses())));
        }
        if (entry.replacedBy() != null) {
            row.add(text("badge", tr("Replaced by #{0}", entry.replacedBy())));
        } else if (!entry.inForce() && Word.find(Measure.class, entry.action()).isPresent()) {
            row.add(text("badge good", tr("Reversed")));
        }
        if (entry.appeal() != null) {
            row.add(text(
                    "badge",
                    switch (entry.appeal()) {
                        case "granted" -> tr("Appeal granted");
                        case "denied" -> tr("Appeal denied");
                        default -> tr("Appeal open");
                    }));
        }
        row.add(text("prose whole", entry.reason()));
        return row;
    }

    static Div reversible(Visitor visitor, LogEntry entry) {
        Div row = plain(entry);
        if (entry.reversible()) {
            offer(
                    row,
                    quiet(
                            tr("Reverse"),
                            tr("Reverse #{0}", entry.id()),
                            () -> Form.askReason(
                                    tr("Reverse this action"),
                                    tr("Reverse"),
                                    reason -> visitor.api().moderation().reverse(entry.id(), reason))));
        }
        return row;
    }

    /** Puts a button at the end of an entry's first line. */
    static void offer(Div row, Button button) {
        row.addComponentAtIndex(row.getComponentCount() - 1, box("end", button));
    }

    static Component subject(Subject subject, String label) {
        if (label.equals("Deleted " + subject.kind().word())) {
            return muted(Words.of(subject.kind()) + " · " + tr("deleted"));
        }
        return switch (subject.kind()) {
            case LEVEL -> link("/levels/" + subject.id(), label);
            case RUN -> link("/runs/" + subject.id(), label);
            case COLLECTION -> link("/collections/" + subject.id(), label);
            case ACCOUNT -> Parts.member(subject.id());
            case COMMENT -> new Span(new Text("“"), text("", label), new Text("”"));
        };
    }

    /** A {@link ReportReason}'s word, or that of a flag which the server raised. */
    static String reason(String word) {
        return switch (word) {
            case "new-member" -> tr("New member");
            case "near-duplicate" -> tr("Near duplicate");
            case "same-board" -> tr("Same board");
            case "pick-changed" -> tr("Pick changed");
            case "rating-burst" -> tr("Rating burst");
            case "identical-run" -> tr("Identical run");
            case "failed-reverification" -> tr("Failed reverification");
            default -> Words.of(word);
        };
    }

    /** A {@link Measure}'s word, or that of other staff work. */
    private static String action(String word) {
        return switch (word) {
            case "reverse" -> tr("Reverse");
            case "deny-appeal" -> tr("Deny appeal");
            case "retry" -> tr("Retry");
            case "reverify" -> tr("Re-verify");
            default -> Words.of(word);
        };
    }
}
