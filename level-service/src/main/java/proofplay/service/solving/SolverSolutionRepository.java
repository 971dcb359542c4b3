package proofplay.service.solving;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.rules.Fingerprint;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.ExpiringData;

/** The solutions that reviews lately gave to each author. A level that one of them proves is not called the author's proof. */
@Repository
class SolverSolutionRepository implements PersonalData, ExpiringData {
    private static final Duration LIFE = Duration.ofDays(90);

    private final JdbcClient jdbc;

    SolverSolutionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(AccountId account, String solution) {
        jdbc.sql(
                        "insert into solver_solution values (?, ?) on conflict (account_id, sha256) do update set given_at = now()")
                .params(account, Fingerprint.sha256(solution))
                .update();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("delete from solver_solution where given_at < ?")
                .param(now.minus(LIFE).atOffset(ZoneOffset.UTC))
                .update();
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("solver-solutions", "select sha256, given_at from solver_solution where account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        jdbc.sql("delete from solver_solution where account_id = ?")
                .param(account)
                .update();
    }
}
