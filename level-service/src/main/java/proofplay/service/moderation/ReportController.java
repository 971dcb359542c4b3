package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.MEMBER;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;

/** Takes members' reports. */
@RestController
class ReportController {
    private final Targets targets;
    private final Cases cases;

    ReportController(Targets targets, Cases cases) {
        this.targets = targets;
        this.cases = cases;
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.REPORTS)
    @PostMapping("/api/v1/reports")
    @ResponseStatus(CREATED)
    Report.Receipt report(@AuthenticationPrincipal Account caller, @RequestBody Report given) {
        List<Subject> named = Stream.of(
                        subject(Subject.Kind.LEVEL, given.level()),
                        subject(Subject.Kind.COMMENT, given.comment()),
                        subject(Subject.Kind.RUN, given.run()),
                        subject(Subject.Kind.ACCOUNT, given.account()))
                .flatMap(Optional::stream)
                .toList();
        if (named.size() != 1) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A report names exactly one level, comment, run or account.");
        }
        Target target = targets.seenBy(caller, named.getFirst());
        ReportReason reason = Given.present("reason", given.reason());
        if (!reason.fits(target.kind())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The reason for reporting this " + target.kind().word() + " must be one of "
                            + Stream.of(ReportReason.values())
                                    .filter(each -> each.fits(target.kind()))
                                    .map(Word::word)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return new Report.Receipt(cases.file(
                target,
                caller,
                reason.word(),
                reason.urgency(),
                Given.text("details", given.details(), Measures.LONGEST_REASON)));
    }

    private static Optional<Subject> subject(Subject.Kind kind, @Nullable String id) {
        return Optional.ofNullable(id).map(given -> new Subject(kind, given));
    }
}
