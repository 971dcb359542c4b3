package proofplay.service.http;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.Word;
import proofplay.service.storage.DatabaseDisk;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Turns every failure into an RFC 9457 problem detail. */
@RestControllerAdvice
class ProblemHandler extends ResponseEntityExceptionHandler {
    /** SQL's state for a broken foreign key. */
    private static final String MISSING_PARENT = "23503";

    private final DatabaseDisk disk;

    ProblemHandler(DatabaseDisk disk) {
        this.disk = disk;
    }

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
        String detail = e.getCause() instanceof JacksonException wrong
                        && !field(wrong).isEmpty()
                ? "The field \"" + field(wrong) + "\" "
                        + fault(wrong instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null)
                : "The body must be one well-formed JSON object, in UTF-8.";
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

    @Override
    protected @Nullable ResponseEntity<Object> handleTypeMismatch(
            TypeMismatchException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return handleExceptionInternal(
                e, badParameter(e.getPropertyName(), e.getRequiredType()), headers, status, request);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleMethodArgumentNotValid(
            MethodArgumentNotValidException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        FieldError first = e.getFieldError();
        return first == null || !first.contains(TypeMismatchException.class)
                ? super.handleMethodArgumentNotValid(e, headers, status, request)
                : handleExceptionInternal(
                        e,
                        badParameter(
                                first.getField(),
                                first.unwrap(TypeMismatchException.class).getRequiredType()),
                        headers,
                        status,
                        request);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleMaxUploadSizeExceededException(
            MaxUploadSizeExceededException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        Refusal tooLarge =
                new Refusal(HttpStatus.CONTENT_TOO_LARGE, "A level may have 1 MiB, a solution 4 MiB, and art 16 MiB.");
        return handleExceptionInternal(e, tooLarge.getBody(), headers, status, request);
    }

    /** Tomcat throws this wherever a parameter is first asked for. */
    @ExceptionHandler
    ProblemDetail undecodable(InvalidParameterException e) {
        return e.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                ? ProblemDetail.forStatusAndDetail(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "The request has too many parameters or parts, or they are too large.")
                : ProblemDetail.forStatusAndDetail(
                        HttpStatus.BAD_REQUEST,
                        "A parameter cannot be read. Write its text in UTF-8, and a percent sign as %25.");
    }

    @ExceptionHandler(RequestRejectedException.class)
    ProblemDetail suspicious() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST,
                "The method, the address or a header of this request holds a character that is not allowed there, such as a semicolon in a path.");
    }

    @ExceptionHandler(MultipartException.class)
    ResponseEntity<ProblemDetail> brokenUpload(MultipartException e) {
        return DatabaseDisk.isOutOfSpace(e)
                ? busy(e)
                : ResponseEntity.badRequest()
                        .body(ProblemDetail.forStatusAndDetail(
                                HttpStatus.BAD_REQUEST, "Send the files as multipart/form-data."));
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> unexpected(RuntimeException e, HttpServletRequest request) {
        // Spring takes that for its own mistake.
        if (e instanceof IllegalArgumentException
                && Objects.toString(request.getContentType(), "").matches("[^;]*\\*.*")) {
            return ResponseEntity.status(HttpStatus.UNSUPPORTED_MEDIA_TYPE)
                    .body(ProblemDetail.forStatusAndDetail(
                            HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                            "The Content-Type must name one type, with no wildcard."));
        }
        if (isLostDatabase(e) || DatabaseDisk.isOutOfSpace(e)) {
            return busy(e);
        }
        if (sqlState(e).equals(MISSING_PARENT)) {
            return ResponseEntity.status(HttpStatus.NOT_FOUND)
                    .body(ProblemDetail.forStatusAndDetail(
                            HttpStatus.NOT_FOUND, "What this request names has just been deleted."));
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
        if (disk.explains(e)) {
            Refusal full = FullDiskInterceptor.refusal();
            return new ResponseEntity<>(full.getBody(), full.getHeaders(), full.getStatusCode());
        }
        return ResponseEntity.status(SERVICE_UNAVAILABLE)
                .header(HttpHeaders.RETRY_AFTER, "2")
                .body(ProblemDetail.forStatusAndDetail(
                        SERVICE_UNAVAILABLE, "The database is busy or down. Try again shortly."));
    }

    /** Such as the temporary file of an upload or an export. Any other is left to Spring, which knows a client that has gone. */
    @ExceptionHandler
    ResponseEntity<ProblemDetail> unwritable(IOException e) throws IOException {
        if (!DatabaseDisk.isOutOfSpace(e)) {
            throw e;
        }
        return busy(new UncheckedIOException(e));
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

    private static String sqlState(RuntimeException e) {
        return NestedExceptionUtils.getMostSpecificCause(e) instanceof SQLException sql
                ? Objects.toString(sql.getSQLState(), "")
                : "";
    }

    /** The innermost one that has a name; empty if the fault lies with the whole body. */
    private static String field(JacksonException wrong) {
        return wrong.getPath().reversed().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static String fault(@Nullable Class<?> wanted) {
        return wanted != null && Word.class.isAssignableFrom(wanted)
                ? "must be one of " + Input.words(wanted) + "."
                : "is missing or malformed, or has the wrong type.";
    }

    private static ProblemDetail badParameter(@Nullable String name, @Nullable Class<?> wanted) {
        String form = wanted == boolean.class || wanted == Boolean.class
                ? "true or false"
                : "a whole number that is not too large";
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, "The parameter \"" + name + "\" must be " + form + ".");
    }
}
