package proofplay.service.admin;

import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Lane;
import proofplay.service.jobs.Verifier;
import proofplay.service.moderation.Flags;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.Versions;

/** Simulates a published version and its accepted runs again, and flags whatever no longer gets its stored verdict. */
@Component
class Reverify implements Job {
    private final Sql sql;
    private final Versions versions;
    private final Verifier verifier;
    private final Flags flags;

    Reverify(Sql sql, Versions versions, Verifier verifier, Flags flags) {
        this.sql = sql;
        this.versions = versions;
        this.verifier = verifier;
        this.flags = flags;
    }

    private record Stored(long id, String solution, Map<String, Long> metrics) {}

    @Override
    public String name() {
        return "reverify-version";
    }

    @Override
    public Lane lane() {
        return Lane.BACKGROUND;
    }

    @Override
    public void run(long id) {
        LevelVersion version = versions.byId(id).orElse(null);
        Versions.Texts texts = versions.texts(id).orElse(null);
        if (version == null || texts == null) {
            return;
        }
        VerifyResponse proof =
                verifier.verify(new VerifyRequest(texts.content(), Objects.requireNonNull(texts.solution()), false));
        if (proof.metrics() == null) {
            flags.failedReverification(
                    Subject.Kind.LEVEL,
                    version.summary().id(),
                    "The solution of version " + version.summary().version() + " no longer wins. " + proof.message());
        }
        for (long runId : sql.column(
                Long.class, "select id from run where version_id = ? and status = 'accepted' and not struck", id)) {
            sql.first(Stored.class, "select id, solution, metrics from run where id = ?", runId)
                    .ifPresent(run -> {
                        VerifyResponse answer =
                                verifier.verify(new VerifyRequest(texts.content(), run.solution(), false));
                        if (!run.metrics().equals(answer.metrics())) {
                            flags.failedReverification(
                                    Subject.Kind.RUN,
                                    String.valueOf(run.id()),
                                    "Stored as " + run.metrics() + ", but now gives "
                                            + Objects.requireNonNullElse(answer.metrics(), answer.verdict()) + ".");
                        }
                    });
        }
    }
}
