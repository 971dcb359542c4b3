package proofplay.web.moderation;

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
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Lines of the audit log. */
final class Entries {
    private Entries() {}

    static Div plain(LogEntry entry) {
        Div row = box("row entry", text(entry.inForce() ? "badge warm" : "badge", Words.of(entry.action())));
        if (entry.subject() != null) {
            row.add(subject(entry.subject(), entry.label()));
        }
        if (entry.moderator() != null) {
            row.add(muted("by " + entry.moderator()));
        }
        row.add(muted("#" + entry.id() + " · " + Words.ago(entry.createdAt())));
        if (entry.until() != null) {
            row.add(muted("until " + Words.day(entry.until())));
        }
        if (entry.reverses() != null) {
            row.add(muted("reverses #" + entry.reverses()));
        }
        if (!entry.inForce() && Word.find(Measure.class, entry.action()).isPresent()) {
            row.add(text("badge good", "Reversed"));
        }
        if (entry.appeal() != null) {
            row.add(text("badge", "Appeal " + entry.appeal()));
        }
        row.add(text("prose whole", entry.reason()));
        return row;
    }

    static Div reversible(Visitor visitor, LogEntry entry) {
        Div row = plain(entry);
        if (entry.inForce()) {
            offer(
                    row,
                    quiet(
                            "Reverse",
                            "Reverse #" + entry.id(),
                            () -> Form.askReason(
                                    "Reverse this action",
                                    "Reverse",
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
            return muted(label);
        }
        return switch (subject.kind()) {
            case LEVEL -> link("/levels/" + subject.id(), label);
            case RUN -> link("/runs/" + subject.id(), label);
            case ACCOUNT -> Parts.member(subject.id());
            case COMMENT -> new Span(new Text("“"), text("", label), new Text("”"));
        };
    }
}
