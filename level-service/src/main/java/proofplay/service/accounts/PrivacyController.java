package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.SIGNED_IN;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.account.Confirmed;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.FileBody;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Export and deletion, which even a banned account may ask for. */
@RestController
@RequestMapping("/api/v1/me")
class PrivacyController {
    private final AccountExport export;
    private final AccountDeletion deletion;

    PrivacyController(AccountExport export, AccountDeletion deletion) {
        this.export = export;
        this.deletion = deletion;
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.EXPORTS)
    @GetMapping("/export")
    @FileBody("application/zip")
    void export(@AuthenticationPrincipal Caller caller, HttpServletResponse response) throws IOException {
        // Through a file, so that a slow download holds no connection to the database.
        Path archive = Files.createTempFile("proofplay-export", ".zip");
        try {
            export.write(caller.id(), new BufferedOutputStream(Files.newOutputStream(archive)));
            response.setContentType("application/zip");
            response.setContentLengthLong(Files.size(archive));
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=proofplay-export.zip");
            Files.copy(archive, response.getOutputStream());
        } finally {
            Files.delete(archive);
        }
    }

    @Allow(SIGNED_IN)
    @PostMapping("/deletion")
    @ResponseStatus(NO_CONTENT)
    void deleteAccount(@AuthenticationPrincipal Caller caller, @RequestBody Confirmed given) {
        deletion.delete(caller, given);
    }
}
