package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import proofplay.api.client.ApiException;
import proofplay.api.client.Moderation;
import proofplay.api.wire.Problem;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Options;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The dialog in which a moderator ticks measures, or one to reverse, and gives a reason. It offers only what would change something. */
final class Acting {
    private static final List<Integer> DAYS = List.of(1, 3, 7, 30, 90, 365);

    private Acting() {}

    private sealed interface Choice {
        String name();
    }

    private record Take(Order.Step step, String name) implements Choice {
        boolean rulesOut(Take other) {
            Measure measure = step.action();
            Measure others = other.step.action();
            return step.subjects().equals(other.step.subjects())
                    && ((measure == Measure.DISMISS && others.isSanction())
                            || (measure == Measure.BAN && others == Measure.SUSPEND)
                            || (measure == Measure.HIDE && (others == Measure.APPROVE || others == Measure.PICK)));
        }
    }

    private record Reverse(long entry, String name) implements Choice {}

    /** Offers what applies to all the subjects, and what can be done about their {@code owner}, if they have just one. */
    static void choose(Visitor visitor, List<Subject> subjects, @Nullable String owner, @Nullable Long settles) {
        List<Choice> choices = choices(visitor.api().moderation(), subjects, owner);
        if (choices.isEmpty()) {
            Parts.toast(tr("No action applies to this."));
            return;
        }
        CheckboxGroup<Choice> ticks = new CheckboxGroup<>(tr("Actions"), choices);
        ticks.setItemLabelGenerator(Choice::name);
        ticks.setHelperText(tr("Tick all that apply."));
        Select<Integer> days = Parts.select(tr("For how long"), DAYS, 7, count -> trn("{0} day", "{0} days", count));
        days.setVisible(false);
        ticks.addValueChangeListener(change -> {
            Set<Choice> kept = new HashSet<>(change.getValue());
            change.getValue().stream()
                    .filter(each -> !change.getOldValue().contains(each))
                    .findFirst()
                    .ifPresent(added -> kept.removeIf(other -> !other.equals(added) && conflict(added, other)));
            ticks.setValue(kept);
            days.setVisible(kept.stream().anyMatch(each -> is(each, Measure.SUSPEND)));
        });
        // Fixed here, so that a retry sends the same order.
        Instant opened = Instant.now();
        TextArea reason = Form.lines(tr("Reason"), 1000);
        reason.setHelperText(
                choices.stream().anyMatch(each -> is(each, Measure.DISMISS))
                        ? tr("It goes in the log. Unless you dismiss, the member concerned reads it too.")
                        : tr("It goes in the log, and the member concerned reads it too."));
        Form.ask(
                subjects.size() == 1
                        ? Reporting.moderate(subjects.getFirst().kind())
                        : trn("Act on {0} case", "Act on {0} cases", subjects.size()),
                tr("Confirm"),
                () -> {
                    Moderation moderation = visitor.api().moderation();
                    List<Choice> ticked =
                            choices.stream().filter(ticks::isSelected).toList();
                    if (ticked.isEmpty()) {
                        throw new ApiException.Refused(new Problem(
                                "",
                                HttpStatus.UNPROCESSABLE_CONTENT.value(),
                                tr("Tick at least one action."),
                                null,
                                null));
                    }
                    if (ticked.getFirst() instanceof Reverse reverse) {
                        moderation.reverse(reverse.entry(), reason.getValue());
                    } else {
                        moderation.act(order(
                                ticked, reason.getValue(), opened.plus(Duration.ofDays(days.getValue())), settles));
                    }
                    Parts.refresh();
                    Parts.toast(
                            settles != null
                                            && moderation
                                                            .caseFile(settles)
                                                            .summary()
                                                            .reports()
                                                    > 0
                                    ? tr("Done. The case stays open until you decide on what was reported.")
                                    : tr("Done. It is in the audit log."));
                },
                ticks,
                days,
                reason);
    }

    private static Order order(List<Choice> ticked, String reason, Instant until, @Nullable Long settles) {
        List<Order.Step> steps =
                ticked.stream().map(each -> ((Take) each).step()).toList();
        Order.Step first = steps.getFirst();
        return new Order(first.action(), first.subjects(), reason, until, settles, steps.subList(1, steps.size()));
    }

    private static boolean is(Choice choice, Measure measure) {
        return choice instanceof Take take && take.step().action() == measure;
    }

    /** A reversal goes alone. */
    private static boolean conflict(Choice one, Choice other) {
        return !(one instanceof Take first && other instanceof Take second)
                || first.rulesOut(second)
                || second.rulesOut(first);
    }

    private static List<Choice> choices(Moderation moderation, List<Subject> subjects, @Nullable String owner) {
        List<Options> options = subjects.stream().map(moderation::options).toList();
        boolean accounts = subjects.stream().allMatch(subject -> subject.kind() == Subject.Kind.ACCOUNT);
        List<Choice> choices = new ArrayList<>();
        options.getFirst().measures().stream()
                .filter(measure ->
                        options.stream().allMatch(each -> each.measures().contains(measure)))
                .forEach(measure -> choices.add(new Take(
                        new Order.Step(measure, subjects),
                        options.stream().allMatch(each -> stands(measure, each))
                                ? tr("Close the case, and keep: {0}", name(measure, accounts))
                                : name(measure, accounts))));
        if (subjects.size() == 1) {
            options.getFirst()
                    .reversible()
                    .forEach(entry ->
                            choices.add(new Reverse(entry.id(), tr("Reverse: {0}", Words.of(entry.action())))));
        }
        if (!accounts && owner != null && !Parts.isDeleted(owner) && !owner.equals(Words.SYSTEM_ACCOUNT)) {
            Subject account = new Subject(Subject.Kind.ACCOUNT, owner);
            Options ofOwner = moderation.options(account);
            ofOwner.measures().stream()
                    .filter(measure -> measure.isSanction() && !stands(measure, ofOwner))
                    .forEach(measure -> choices.add(
                            new Take(new Order.Step(measure, List.of(account)), name(measure, true) + ": " + owner)));
        }
        return choices;
    }

    /** Whether it is in force, and taking it again would change nothing. A new suspension replaces the old. */
    private static boolean stands(Measure measure, Options options) {
        return measure != Measure.SUSPEND
                && options.reversible().stream()
                        .anyMatch(entry -> entry.action().equals(measure.word()));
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
