package proofplay.service.moderation;

import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.LevelFinder;

/** Finds the thing that a caller names. */
@Component
class Subjects {
    private final SubjectQueries queries;
    private final Accounts accounts;
    private final LevelFinder levels;

    Subjects(SubjectQueries queries, Accounts accounts, LevelFinder levels) {
        this.queries = queries;
        this.accounts = accounts;
        this.levels = levels;
    }

    /** Refuses what the caller cannot see. */
    StoredSubject seenBy(Caller caller, Subject subject) {
        Subject.Kind kind = Input.present("subject's kind", subject.kind());
        String typed = Input.required("subject's id", subject.id(), 200);
        String id = switch (kind) {
            case LEVEL -> levels.level(typed, caller).id().value();
            case ACCOUNT -> accounts.require(typed).id().toString();
            case COMMENT, RUN -> typed;
        };
        StoredSubject found = queries.find(kind, id).orElseThrow(() -> missing(kind));
        if (kind != Subject.Kind.LEVEL && found.level() != null) {
            levels.level(found.level().value(), caller);
        }
        return found;
    }

    /** Moderators can still act on what is kept as evidence, but nobody can report it. */
    StoredSubject reportableBy(Caller reporter, Subject subject) {
        StoredSubject found = seenBy(reporter, subject);
        if (queries.isEvidence(found)) {
            throw missing(found.kind());
        }
        return found;
    }

    private static Refusal missing(Subject.Kind kind) {
        return Refusal.noSuch(kind.word() + " with this id");
    }
}
