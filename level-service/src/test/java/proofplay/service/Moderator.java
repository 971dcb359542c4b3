package proofplay.service;

import static proofplay.testing.Calls.all;

import java.util.List;
import java.util.Optional;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;

/** A new moderator, and the steps that tests take as one. */
public record Moderator(ProofplayClient api) {
    public Moderator(TestSite site) {
        this(site.moderator());
    }

    public static Subject aLevel(String id) {
        return new Subject(Subject.Kind.LEVEL, id);
    }

    public static Subject aComment(long id) {
        return new Subject(Subject.Kind.COMMENT, String.valueOf(id));
    }

    public static Subject anAccount(ProofplayClient holder) {
        return new Subject(Subject.Kind.ACCOUNT, holder.me().username());
    }

    /** Returns the log entry's id. */
    public long act(Measure measure, Subject subject) {
        return api.moderation()
                .act(Order.of(measure, subject, "Because"))
                .items()
                .getFirst()
                .id();
    }

    public void reverse(long entry) {
        api.moderation().reverse(entry, "A mistake");
    }

    public Optional<CaseFile> openCase(Subject subject) {
        return all(cursor -> api.moderation().cases(true, cursor)).stream()
                .filter(each -> each.subject().equals(subject))
                .findFirst()
                .map(found -> api.moderation().caseFile(found.id()));
    }

    /** The reasons for which a level waits in the queue. */
    public List<String> flagsOn(String level) {
        return openCase(aLevel(level)).map(file -> file.summary().reasons()).orElse(List.of());
    }
}
