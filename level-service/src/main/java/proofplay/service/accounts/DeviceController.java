package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.SIGNED_IN;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.DeviceApproval;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.TokenTerms;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ratelimits.ClientAddress;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;
import proofplay.service.ratelimits.RateLimits;

/** Signing a device in by its code. */
@RestController
@RequestMapping("/api/v1")
class DeviceController {
    private final DeviceSignIns devices;
    private final RateLimits limits;
    private final ClientAddress address;

    DeviceController(DeviceSignIns devices, RateLimits limits, ClientAddress address) {
        this.devices = devices;
        this.limits = limits;
        this.address = address;
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/device-codes")
    @ResponseStatus(CREATED)
    DeviceCode deviceCode(
            @RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent,
            @RequestBody(required = false) @Nullable TokenTerms terms) {
        return devices.start(Grant.of(Objects.requireNonNullElse(terms, TokenTerms.WHOLE), agent));
    }

    /** A POST, so that no log holds the code. */
    @Allow(SIGNED_IN)
    @RateLimited(Limit.DEVICE_APPROVALS)
    @PostMapping("/me/device-terms")
    TokenTerms deviceTerms(@RequestBody Code given) {
        return devices.terms(given.code());
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.DEVICE_APPROVALS)
    @PostMapping("/me/devices")
    @ResponseStatus(NO_CONTENT)
    void approve(@AuthenticationPrincipal Caller caller, @RequestBody DeviceApproval given) {
        devices.approve(caller, given);
    }

    @Allow(ANYONE)
    @PostMapping("/device-tokens")
    @ApiResponse(responseCode = "201", description = "The token, given once")
    @ApiResponse(responseCode = "202", description = "The code still waits for its member", content = @Content)
    ResponseEntity<IssuedToken> deviceToken(@RequestBody Code given) {
        return poll(given.code())
                .map(token -> ResponseEntity.status(CREATED).body(token))
                .orElseGet(() -> ResponseEntity.accepted().build());
    }

    /** Each waiting code has an allowance of its own, so devices behind one address do not use up each other's. Only dead codes count for the address. */
    private Optional<IssuedToken> poll(@Nullable String deviceCode) {
        Optional<IssuedToken> token;
        try {
            token = devices.collect(deviceCode);
        } catch (Refusal dead) {
            limits.take(Limit.DEVICE_POLLS, address.get());
            throw dead;
        }
        if (token.isEmpty()) {
            limits.take(Limit.DEVICE_POLLS, Fingerprint.sha256(String.valueOf(deviceCode)));
        }
        return token;
    }
}
