package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;

import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.account.LinkCheck;
import proofplay.service.access.Allow;
import proofplay.service.http.Input;

/** Whether the code in a link still works. */
@RestController
class LinkCheckController {
    private final Invitations invitations;
    private final AccountRecovery recovery;

    LinkCheckController(Invitations invitations, AccountRecovery recovery) {
        this.invitations = invitations;
        this.recovery = recovery;
    }

    /** A POST, so that no log holds the code. It only reads, and the shortest code has 76 bits, so it has no rate limit. */
    @Allow(ANYONE)
    @PostMapping("/api/v1/link-checks")
    @ResponseStatus(NO_CONTENT)
    void checkLink(@RequestBody LinkCheck given) {
        String code = Input.present("code", given.code());
        switch (Input.present("kind", given.kind())) {
            case INVITATION -> invitations.check(code);
            case RECOVERY -> recovery.checkLink(code, /* confirmsEmail= */ false);
            case EMAIL_CONFIRMATION -> recovery.checkLink(code, /* confirmsEmail= */ true);
        }
    }
}
