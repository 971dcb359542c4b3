package proofplay.service.publishing;

import java.util.Base64;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.VersionStatus;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Verifier;

/** Publishes a version if the verifier sees its solution win, and rejects it otherwise. */
@Component
class ProveVersion implements Job {
    private final Levels levels;
    private final Versions versions;
    private final Verifier verifier;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    ProveVersion(
            Levels levels, Versions versions, Verifier verifier, JdbcClient jdbc, TransactionTemplate transaction) {
        this.levels = levels;
        this.versions = versions;
        this.verifier = verifier;
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "prove-version";
    }

    @Override
    public void run(long id) {
        LevelVersion waiting = versions.findById(id).orElseThrow();
        VerifyResponse answer = verifier.verify(new VerifyRequest(waiting.content(), waiting.solution(), true));
        transaction.executeWithoutResult(status -> {
            StoredLevel level = levels.lock(waiting.summary().id()).orElseThrow();
            LevelVersion version = versions.findById(id).orElseThrow();
            if (version.summary().status() == VersionStatus.PENDING) {
                decide(level, version, answer);
            }
        });
    }

    private void decide(StoredLevel level, LevelVersion version, VerifyResponse answer) {
        if (answer.thumbnail() != null) {
            jdbc.sql("insert into thumbnail values (?, ?)")
                    .params(version.id(), Base64.getDecoder().decode(answer.thumbnail()))
                    .update();
        }
        if (answer.metrics() != null) {
            version.decide(null);
            // Dated by its upload, so that the order of the listing does not depend on which job finished first.
            level.publish(
                    version.summary().version(),
                    version.level().info(),
                    version.summary().createdAt());
        } else {
            String fault = answer.reason() == null ? "does not win" : "is illegal (" + answer.reason() + ")";
            version.decide("The solution " + fault + ". " + answer.message());
        }
    }
}
