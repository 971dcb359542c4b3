package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Word;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.ReportId;

/** Takes members' reports. */
@Service
@Transactional
class Reporting {
    private final Subjects subjects;
    private final Cases cases;
    private final LevelSnapshotRepository snapshots;

    Reporting(Subjects subjects, Cases cases, LevelSnapshotRepository snapshots) {
        this.subjects = subjects;
        this.cases = cases;
        this.snapshots = snapshots;
    }

    ReportId report(Caller reporter, Report given) {
        List<Subject> named = Stream.of(
                        subject(Subject.Kind.LEVEL, given.level()),
                        subject(Subject.Kind.COMMENT, given.comment()),
                        subject(Subject.Kind.RUN, given.run()),
                        subject(Subject.Kind.ACCOUNT, given.account()),
                        subject(Subject.Kind.COLLECTION, given.collection()))
                .flatMap(Optional::stream)
                .toList();
        if (named.size() != 1) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "A report names exactly one level, comment, run, account or collection.");
        }
        StoredSubject subject = subjects.reportableBy(reporter, named.getFirst());
        ReportReason reason = Input.present("reason", given.reason());
        if (!reason.fits(subject.kind())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The reason for reporting this {0} must be one of {1}.",
                    subject.kind().word(),
                    Stream.of(ReportReason.values())
                            .filter(each -> each.fits(subject.kind()))
                            .map(Word::word)
                            .collect(Collectors.joining(", ")));
        }
        ReportId filed = cases.file(
                subject,
                reporter.id(),
                reason.word(),
                reason.urgency(),
                Input.text(mark("details"), given.details(), Measures.LONGEST_REASON));
        if (subject.kind() == Subject.Kind.LEVEL) {
            snapshots.take(new LevelId(subject.id()));
        }
        return filed;
    }

    private static Optional<Subject> subject(Subject.Kind kind, @Nullable String id) {
        return Optional.ofNullable(id).map(given -> new Subject(kind, given));
    }
}
