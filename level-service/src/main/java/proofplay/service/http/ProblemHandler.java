package proofplay.service.http;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.Word;
import tools.jackson.databind.exc.MismatchedInputException;

/** Turns every failure into an RFC 9457 problem detail. */
@RestControllerAdvice
class ProblemHandler extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ProblemDetail invalidFile(InvalidFileException e) {
        String detail = "The " + e.errors().get(0).file() + " file is not valid: " + e.getMessage();
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, detail)
                .with("errors", e.errors())
                .getBody();
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String detail = e.getCause() instanceof MismatchedInputException mismatch
                        && !mismatch.getPath().isEmpty()
                ? "The field \"" + mismatch.getPath().getLast().getPropertyName() + "\" "
                        + fault(mismatch.getTargetType())
                : "The body must be one well-formed JSON object.";
        return handleExceptionInternal(e, ProblemDetail.forStatusAndDetail(status, detail), headers, status, request);
    }

    /** Only an uploaded file cannot be converted to any type of field at all. */
    @Override
    protected @Nullable ResponseEntity<Object> handleConversionNotSupported(
            ConversionNotSupportedException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String detail = "The field \"" + e.getPropertyName() + "\" must be sent as text, not as a file.";
        return handleExceptionInternal(
                e,
                ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, detail),
                headers,
                HttpStatus.BAD_REQUEST,
                request);
    }

    @ExceptionHandler(MultipartException.class)
    ProblemDetail brokenUpload() {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "Send the files as multipart/form-data.");
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> unexpected(RuntimeException e) {
        if (isLostDatabase(e)) {
            return busy(e);
        }
        logger.error("A request failed", e);
        return ResponseEntity.internalServerError()
                .body(ProblemDetail.forStatusAndDetail(
                        HttpStatus.INTERNAL_SERVER_ERROR, "The server failed; its log has the cause."));
    }

    @ExceptionHandler({
        TransientDataAccessException.class,
        DataAccessResourceFailureException.class,
        CannotCreateTransactionException.class
    })
    ResponseEntity<ProblemDetail> busy(RuntimeException e) {
        logger.warn("The database did not serve a request: " + e.getMessage());
        return ResponseEntity.status(SERVICE_UNAVAILABLE)
                .header(HttpHeaders.RETRY_AFTER, "2")
                .body(ProblemDetail.forStatusAndDetail(
                        SERVICE_UNAVAILABLE, "The database is busy or down. Try again shortly."));
    }

    /**
     * Libraries wrap it in their own ways. SQL's states 08 and 57 are a broken connection and a server that is stopping or starting.
     * The pool gives no state when a broken connection is rolled back.
     */
    private static boolean isLostDatabase(@Nullable Throwable e) {
        return e != null
                && (e instanceof SQLTransientConnectionException
                        || (e instanceof SQLException sql
                                && Objects.toString(sql.getSQLState(), "").matches("|(08|57).*"))
                        || isLostDatabase(e.getCause()));
    }

    private static String fault(@Nullable Class<?> wanted) {
        return wanted != null && Word.class.isAssignableFrom(wanted)
                ? "must be one of " + Input.words(wanted) + "."
                : "is missing or has the wrong type.";
    }
}
