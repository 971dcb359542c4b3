package proofplay.api.client;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import proofplay.api.wire.FileError;
import proofplay.api.wire.Problem;

/** A call that did not succeed. Its message can be shown to people as it is. */
public abstract sealed class ApiException extends RuntimeException {
    private ApiException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The server answered with a problem. */
    public static final class Refused extends ApiException {
        private final transient Problem problem;

        private final int retryAfter;

        public Refused(Problem problem) {
            this(problem, 0);
        }

        Refused(Problem problem, int retryAfter) {
            super(problem.detail());
            this.problem = problem;
            this.retryAfter = retryAfter;
        }

        /** The seconds that the server asks to be left alone for, or 0. */
        public int retryAfter() {
            return retryAfter;
        }

        public Problem problem() {
            return problem;
        }

        public int status() {
            return problem.status();
        }

        /** What is wrong with the files that were sent; empty for other refusals. */
        public List<FileError> errors() {
            return Objects.requireNonNullElse(problem.errors(), List.of());
        }
    }

    /** No usable answer came. A request that changes something may or may not have been carried out. */
    public static final class Unreachable extends ApiException {
        Unreachable(URI server, String why, Exception cause) {
            super("Cannot reach Proofplay at " + server + ": " + why + ".");
            initCause(cause);
        }
    }
}
