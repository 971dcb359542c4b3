package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.Moderation;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Options;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The dialog in which a moderator chooses a measure, or one to reverse, and gives a reason. It offers only what would change something. */
final class Acting {
    private static final List<Integer> DAYS = List.of(1, 3, 7, 30, 90, 365);

    private Acting() {}

    private sealed interface Choice {
        String name();
    }

    private record Take(Measure measure, List<Subject> subjects, String name) implements Choice {}

    private record Reverse(long entry, String name) implements Choice {}

    /** Offers what applies to all the subjects, and what can be done about their {@code owner}, if they have just one. */
    static void choose(Visitor visitor, List<Subject> subjects, @Nullable String owner, @Nullable Long settles) {
        List<Choice> choices = choices(visitor.api().moderation(), subjects, owner);
        if (choices.isEmpty()) {
            Parts.toast(tr("No action applies to this."));
            return;
        }
        RadioButtonGroup<Choice> choice = new RadioButtonGroup<>(tr("Action"), choices);
        choice.setItemLabelGenerator(Choice::name);
        Select<Integer> days = Parts.select(tr("For how long"), DAYS, 7, count -> trn("{0} day", "{0} days", count));
        days.setVisible(false);
        choice.addValueChangeListener(
                change -> days.setVisible(change.getValue() instanceof Take take && take.measure() == Measure.SUSPEND));
        choice.setValue(choices.getFirst());
        TextArea reason = Form.lines(tr("Reason"), 1000);
        reason.setHelperText(
                choices.stream().anyMatch(each -> each instanceof Take take && take.measure() == Measure.DISMISS)
                        ? tr("It goes in the log. Unless you dismiss, the member concerned reads it too.")
                        : tr("It goes in the log, and the member concerned reads it too."));
        Form.ask(
                subjects.size() == 1
                        ? Reporting.moderate(subjects.getFirst().kind())
                        : trn("Act on {0} case", "Act on {0} cases", subjects.size()),
                tr("Confirm"),
                () -> {
                    Moderation moderation = visitor.api().moderation();
                    switch (choice.getValue()) {
                        case Take take ->
                            moderation.act(new Order(
                                    take.measure(),
                                    take.subjects(),
                                    reason.getValue(),
                                    Instant.now().plus(Duration.ofDays(days.getValue())),
                                    settles));
                        case Reverse reverse -> moderation.reverse(reverse.entry(), reason.getValue());
                    }
                    Parts.refresh();
                    Parts.toast(tr("Done. It is in the audit log."));
                },
                choice,
                days,
                reason);
    }

    private static List<Choice> choices(Moderation moderation, List<Subject> subjects, @Nullable String owner) {
        List<Options> options = subjects.stream().map(moderation::options).toList();
        boolean accounts = subjects.stream().allMatch(subject -> subject.kind() == Subject.Kind.ACCOUNT);
        List<Choice> choices = new ArrayList<>();
        options.getFirst().measures().stream()
                .filter(measure ->
                        options.stream().allMatch(each -> each.measures().contains(measure)))
                .forEach(measure -> choices.add(new Take(measure, subjects, name(measure, accounts))));
        if (subjects.size() == 1) {
            options.getFirst()
                    .reversible()
                    .forEach(entry ->
                            choices.add(new Reverse(entry.id(), tr("Reverse: {0}", Words.of(entry.action())))));
        }
        if (!accounts && owner != null && !Parts.isDeleted(owner) && !owner.equals(Words.SYSTEM_ACCOUNT)) {
            Subject account = new Subject(Subject.Kind.ACCOUNT, owner);
            moderation.options(account).measures().stream()
                    .filter(Measure::isSanction)
                    .forEach(measure ->
                            choices.add(new Take(measure, List.of(account), name(measure, true) + ": " + owner)));
        }
        return choices;
    }

    private static String name(Measure measure, boolean ofAccount) {
        return switch (measure) {
            case DISMISS -> tr("Dismiss the reports");
            case STRIKE -> ofAccount ? tr("Strike all runs") : tr("Strike from the leaderboards");
            case PICK -> tr("Make it a staff pick");
            case APPROVE -> tr("Approve a held level");
            case HIDE, LOCK_COMMENTS, REMOVE_ART, DISCARD_RATINGS, WARN, SUSPEND, BAN -> Words.of(measure);
        };
    }
}
