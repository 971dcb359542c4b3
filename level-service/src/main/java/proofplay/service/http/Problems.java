package proofplay.service.http;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import proofplay.api.files.InvalidFileException;

/** Turns every failure into an RFC 9457 problem detail. */
@RestControllerAdvice
class Problems extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ProblemDetail invalidFile(InvalidFileException e) {
        String detail = "The " + e.errors().get(0).file() + " file is not valid: " + e.getMessage();
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, detail)
                .with("errors", e.errors())
                .getBody();
    }

    @ExceptionHandler(MultipartException.class)
    ProblemDetail brokenUpload() {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "Send the files as multipart/form-data.");
    }

    @ExceptionHandler
    ProblemDetail unexpected(RuntimeException e) {
        logger.error("A request failed", e);
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.INTERNAL_SERVER_ERROR, "The server failed; its log has the cause.");
    }
}
