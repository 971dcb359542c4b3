package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;

/** Closes the cases that an order settles. A case closes once its own subject has been decided on, or is out of sight. */
@Component
class Settlement {
    private final Cases cases;
    private final SubjectQueries subjects;
    private final Flags flags;

    Settlement(Cases cases, SubjectQueries subjects, Flags flags) {
        this.cases = cases;
        this.subjects = subjects;
        this.flags = flags;
    }

    /** {@code named} is the case that the order says it decides. */
    void settle(Caller moderator, List<TakenMeasure> taken, @Nullable ModerationCase named) {
        List<TakenMeasure> decisions =
                taken.stream().filter(each -> each.measure() != Measure.PICK).toList();
        Set<ModerationCase> touched = new LinkedHashSet<>();
        decisions.forEach(
                each -> cases.about(each.subject().kind(), each.subject().id()).ifPresent(touched::add));
        if (named != null) {
            touched.add(named);
        }
        for (ModerationCase each : touched) {
            cases.requireFreeFor(moderator, each);
            if (each.isOpen()) {
                settle(each, decisions);
            }
        }
    }

    /** Puts back in the queue what a measure had settled, once that has ended. */
    void reopen(TakenMeasure ended) {
        if (ended.measure() == Measure.DISMISS || ended.measure() == Measure.APPROVE) {
            cases.reopen(ended.entry().id());
        }
        if (ended.subject().kind() == Subject.Kind.LEVEL) {
            SubjectQueries.State state = subjects.state(ended.subject());
            if (state.awaitsApproval() && !state.reported()) {
                flags.held(new LevelId(ended.subject().id()));
            }
        }
    }

    private void settle(ModerationCase open, List<TakenMeasure> decisions) {
        StoredSubject subject = open.subject();
        List<TakenMeasure> own =
                decisions.stream().filter(each -> each.isOn(subject)).toList();
        boolean dismissed = first(own, Measure.DISMISS).isPresent();
        if (dismissed && firstSanction(own).isPresent()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "Reports cannot be both dismissed and acted on.");
        }
        SubjectQueries.State state = subjects.state(subject);
        if (state.awaitsApproval()) {
            if (dismissed) {
                throw new Refusal(CONFLICT, "The level {0} is held for review. Approve it or hide it.", subject.id());
            }
            return;
        }
        firstSanction(own)
                .or(() -> own.stream().findFirst())
                .or(() -> state.shown() ? Optional.empty() : firstSanction(decisions))
                .ifPresentOrElse(
                        decisive -> cases.settle(open, decisive.entry().id(), mark("the {0}.", decisive.outcome())),
                        // That flag is about the raters, and not about the level.
                        () -> first(decisions, Measure.DISCARD_RATINGS)
                                .ifPresent(discarded -> cases.settleFlag(
                                        open,
                                        Flags.RATING_BURST,
                                        discarded.entry().id())));
    }

    private static Optional<TakenMeasure> first(List<TakenMeasure> taken, Measure measure) {
        return taken.stream().filter(each -> each.measure() == measure).findFirst();
    }

    private static Optional<TakenMeasure> firstSanction(List<TakenMeasure> taken) {
        return taken.stream().filter(each -> each.measure().isSanction()).findFirst();
    }
}
