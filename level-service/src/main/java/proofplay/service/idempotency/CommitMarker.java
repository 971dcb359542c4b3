package proofplay.service.idempotency;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import proofplay.service.idempotency.IdempotencyKeyRepository.Attempt;

/** Notes within a request's own transaction that it took effect. After a crash, that tells whether its repeat may run. */
@Component
class CommitMarker implements TransactionExecutionListener {
    private static final ThreadLocal<Attempt> RUNNING = new ThreadLocal<>();

    private final IdempotencyKeyRepository keys;

    interface Route {
        void run() throws IOException, ServletException;
    }

    CommitMarker(IdempotencyKeyRepository keys) {
        this.keys = keys;
    }

    void during(Attempt attempt, Route route) throws IOException, ServletException {
        RUNNING.set(attempt);
        try {
            route.run();
        } finally {
            RUNNING.remove();
        }
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        Attempt attempt = RUNNING.get();
        if (attempt != null && !transaction.isReadOnly() && !keys.markCommitted(attempt)) {
            throw new ConcurrencyFailureException("A repeat of this request has taken it over");
        }
    }
}
