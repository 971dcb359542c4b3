package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.api.text.MemberText;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.publishing.LevelFinder;

/** Finds the thing that a caller names. */
@Component
class Subjects {
    private final SubjectQueries queries;
    private final Accounts accounts;
    private final LevelFinder levels;
    private final Cases cases;
    private final StaffQueries staff;

    Subjects(SubjectQueries queries, Accounts accounts, LevelFinder levels, Cases cases, StaffQueries staff) {
        this.queries = queries;
        this.accounts = accounts;
        this.levels = levels;
        this.cases = cases;
        this.staff = staff;
    }

    /** Refuses what the caller cannot see. */
    StoredSubject seenBy(Caller caller, Subject subject) {
        Subject.Kind kind = Input.present("subject's kind", subject.kind());
        String typed = Input.required("subject's id", subject.id(), 200);
        String id = switch (kind) {
            case LEVEL -> levels.level(typed, caller).id().value();
            case ACCOUNT -> accounts.require(typed).id().toString();
            case COLLECTION -> LevelIds.parse(typed).orElseThrow(() -> missing(kind));
            case COMMENT, RUN -> typed;
        };
        StoredSubject found = queries.find(kind, id).orElseThrow(() -> missing(kind));
        if (kind != Subject.Kind.LEVEL && found.level() != null) {
            levels.level(found.level().value(), caller);
        }
        return found;
    }

    /** Moderators can still act on a comment or a collection that is out of sight, but a report must not show that it exists. */
    StoredSubject reportableBy(Caller reporter, Subject subject) {
        StoredSubject found = seenBy(reporter, subject);
        if ((found.kind() == Subject.Kind.COMMENT || found.kind() == Subject.Kind.COLLECTION)
                && !queries.state(found).shown()) {
            throw missing(found.kind());
        }
        return found;
    }

    StoredSubject decidableBy(Caller moderator, Subject subject) {
        StoredSubject found = knownTo(moderator, subject);
        if (staff.isRecused(moderator, found.owner())) {
            throw new Refusal(FORBIDDEN, "This concerns you, so it is for other staff to decide.");
        }
        return found;
    }

    /** A case keeps its subject known after that has been deleted. */
    StoredSubject knownTo(Caller moderator, Subject subject) {
        try {
            return seenBy(moderator, subject);
        } catch (Refusal refusal) {
            if (!refusal.getStatusCode().isSameCodeAs(NOT_FOUND)) {
                throw refusal;
            }
            String typed = MemberText.tidy(subject.id());
            Optional<String> id = subject.kind() == Subject.Kind.ACCOUNT
                    ? Accounts.deletedNamed(typed).map(AccountId::toString)
                    : Optional.of(typed);
            return id.flatMap(gone -> cases.about(subject.kind(), gone))
                    .map(ModerationCase::subject)
                    .filter(gone -> !staff.isRecused(moderator, gone.owner()))
                    .orElseThrow(() -> refusal);
        }
    }

    private static Refusal missing(Subject.Kind kind) {
        return new Refusal(NOT_FOUND, "There is no {0} with this id.", kind.word());
    }
}
