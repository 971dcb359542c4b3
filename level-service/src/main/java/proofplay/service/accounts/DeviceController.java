package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.GONE;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.Locale;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.DeviceCode;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Signs a device in without showing it a password: it shows a short code, which its user approves on the site. */
@RestController
@RequestMapping("/api/v1")
class DeviceController {
    private static final int LIFE_SECONDS = 600;
    private static final int POLL_SECONDS = 2;

    private final Sql sql;
    private final Accounts accounts;
    private final Tokens tokens;

    DeviceController(Sql sql, Accounts accounts, Tokens tokens) {
        this.sql = sql;
        this.accounts = accounts;
        this.tokens = tokens;
    }

    private record Approved(long approvedBy, String label) {}

    @Allow(value = ANYONE, limits = Limit.SIGN_INS)
    @PostMapping("/device-codes")
    @ResponseStatus(CREATED)
    DeviceCode start(@RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        DeviceCode code = new DeviceCode(
                Secrets.opaque(), Secrets.typeable(1).toUpperCase(Locale.ROOT), "/device", LIFE_SECONDS, POLL_SECONDS);
        sql.update(
                "insert into device_code values (?, ?, ?, null, now() + ? * interval '1 second')",
                Fingerprint.sha256(code.deviceCode()),
                Secrets.hashOfTyped(code.userCode()),
                agent,
                LIFE_SECONDS);
        return code;
    }

    @Allow(value = SIGNED_IN, limits = Limit.DEVICE_APPROVALS)
    @PostMapping("/me/devices")
    @ResponseStatus(NO_CONTENT)
    void approve(@AuthenticationPrincipal Account caller, @RequestBody Code given) {
        if (sql.update(
                        "update device_code set approved_by = ? where user_code = ? and approved_by is null and expires_at > now()",
                        caller.id(),
                        Secrets.hashOfTyped(given.code()))
                == 0) {
            throw new Refusal(NOT_FOUND, "No device waits with this code. A code works once, for ten minutes.");
        }
    }

    /** 202 while the code waits, and then 201 with the token, once. */
    @Transactional
    @Allow(value = ANYONE, limits = Limit.DEVICE_POLLS)
    @PostMapping("/device-tokens")
    ResponseEntity<IssuedToken> collect(@RequestBody Code given) {
        String hash = Fingerprint.sha256(Objects.toString(given.code(), ""));
        if (!sql.exists("select from device_code where hash = ? and expires_at > now()", hash)) {
            throw new Refusal(GONE, "This code has expired or was used. Start signing in again.");
        }
        return sql.first(
                        Approved.class,
                        "delete from device_code where hash = ? and approved_by is not null returning approved_by, label",
                        hash)
                .map(approved -> ResponseEntity.status(CREATED)
                        .body(tokens.issue(accounts.byId(approved.approvedBy()), approved.label())))
                .orElseGet(() -> ResponseEntity.accepted().build());
    }
}
