package proofplay.web.moderation;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The dialog in which a moderator chooses a measure and gives its reason. */
final class Acting {
    private static final List<Integer> DAYS = List.of(1, 3, 7, 30, 90, 365);

    private Acting() {}

    private record Choice(Measure measure, List<Subject> subjects, String name) {}

    /** Offers what fits all the subjects, and what can be done about their {@code owner}, if they have just one. */
    static void choose(Visitor visitor, List<Subject> subjects, @Nullable String owner, @Nullable Long settles) {
        List<Choice> choices = new ArrayList<>();
        boolean accounts = subjects.stream().allMatch(subject -> subject.kind() == Subject.Kind.ACCOUNT);
        for (Measure measure : Measure.values()) {
            boolean fits = subjects.stream().allMatch(subject -> measure.fits(subject.kind()));
            if (fits) {
                choices.add(new Choice(measure, subjects, name(measure, accounts)));
            }
            if (!accounts
                    && owner != null
                    && !Parts.isDeleted(owner)
                    && measure != Measure.DISMISS
                    && measure.fits(Subject.Kind.ACCOUNT)) {
                choices.add(new Choice(
                        measure,
                        List.of(new Subject(Subject.Kind.ACCOUNT, owner)),
                        name(measure, true) + ": " + owner));
            }
        }
        RadioButtonGroup<Choice> choice = new RadioButtonGroup<>("Action", choices);
        choice.setItemLabelGenerator(Choice::name);
        Select<Integer> days = Parts.select("For how long", DAYS, 7, count -> Words.count(count, "day"));
        days.setVisible(false);
        choice.addValueChangeListener(
                change -> days.setVisible(change.getValue().measure() == Measure.SUSPEND));
        choice.setValue(choices.getFirst());
        TextArea reason = Form.lines("Reason", 1000);
        reason.setHelperText("It goes in the log. Unless you dismiss, the member concerned reads it too.");
        Form.ask(
                subjects.size() == 1
                        ? "Act on this " + subjects.getFirst().kind().word()
                        : "Act on " + subjects.size() + " cases",
                "Confirm",
                () -> {
                    visitor.api()
                            .moderation()
                            .act(new Order(
                                    choice.getValue().measure(),
                                    choice.getValue().subjects(),
                                    reason.getValue(),
                                    Instant.now().plus(Duration.ofDays(days.getValue())),
                                    settles));
                    Parts.refresh();
                    Parts.toast("Done. It can be reversed from the log.");
                },
                choice,
                days,
                reason);
    }

    private static String name(Measure measure, boolean ofAccount) {
        return switch (measure) {
            case DISMISS -> "Dismiss the reports";
            case STRIKE -> ofAccount ? "Strike all runs" : "Strike from the leaderboards";
            case PICK -> "Make it a staff pick";
            case APPROVE -> "Approve a held level";
            case HIDE, LOCK_COMMENTS, REMOVE_ART, DISCARD_RATINGS, WARN, SUSPEND, BAN -> Words.of(measure);
        };
    }
}
