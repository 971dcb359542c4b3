package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.GONE;

import java.time.Clock;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.DeviceApproval;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.TokenTerms;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;

/** Signs a device in without showing it a password: it shows a short code, which its user approves on the site. */
@Service
@Transactional
class DeviceSignIns {
    private static final int LIFE_SECONDS = 600;
    private static final int POLL_SECONDS = 2;

    private final DeviceRequestRepository requests;
    private final Accounts accounts;
    private final Tokens tokens;
    private final Clock clock;

    DeviceSignIns(DeviceRequestRepository requests, Accounts accounts, Tokens tokens, Clock clock) {
        this.requests = requests;
        this.accounts = accounts;
        this.tokens = tokens;
        this.clock = clock;
    }

    DeviceCode start(Grant grant) {
        DeviceCode codes = new DeviceCode(
                Secrets.opaque(), Secrets.typeable(1).toUpperCase(Locale.ROOT), "/device", LIFE_SECONDS, POLL_SECONDS);
        requests.save(new DeviceRequest(codes, grant, clock.instant()));
        return codes;
    }

    /** What the device asks for, so that its user can see that before approving. */
    TokenTerms terms(@Nullable String userCode) {
        return requests.findLockedByUserCode(Secrets.hashOfTyped(userCode))
                .filter(request -> request.isWaiting(clock.instant()))
                .orElseThrow(DeviceRequest::noneWaiting)
                .grant()
                .terms();
    }

    void approve(Caller caller, DeviceApproval given) {
        boolean staff = Boolean.TRUE.equals(given.staff());
        if (staff && !Caller.moderates(caller)) {
            throw new Refusal(FORBIDDEN, "Only a sign-in that has staff powers can pass them on.");
        }
        requests.findLockedByUserCode(Secrets.hashOfTyped(given.code()))
                .orElseThrow(DeviceRequest::noneWaiting)
                .approve(caller.id(), staff, clock.instant());
    }

    /** Empty while the code waits, and then the token, once. */
    Optional<IssuedToken> collect(@Nullable String deviceCode) {
        DeviceRequest request = requests.findLockedByHash(Fingerprint.sha256(Objects.toString(deviceCode, "")))
                .filter(found -> found.isLive(clock.instant()))
                .orElseThrow(() -> new Refusal(GONE, "This code has expired or was used. Start signing in again."));
        return request.approver().map(account -> {
            requests.delete(request);
            return tokens.issue(accounts.byId(account), request.grant(), false);
        });
    }
}
