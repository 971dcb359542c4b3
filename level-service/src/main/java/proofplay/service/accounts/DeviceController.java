package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.SIGNED_IN;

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
import proofplay.api.wire.account.DeviceCode;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Signing a device in by its code. */
@RestController
@RequestMapping("/api/v1")
class DeviceController {
    private final DeviceSignIns devices;

    DeviceController(DeviceSignIns devices) {
        this.devices = devices;
    }

    @Allow(ANYONE)
    @RateLimited(Limit.SIGN_INS)
    @PostMapping("/device-codes")
    @ResponseStatus(CREATED)
    DeviceCode start(@RequestHeader(name = HttpHeaders.USER_AGENT, defaultValue = "") String agent) {
        return devices.start(agent);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.DEVICE_APPROVALS)
    @PostMapping("/me/devices")
    @ResponseStatus(NO_CONTENT)
    void approve(@AuthenticationPrincipal Caller caller, @RequestBody Code given) {
        devices.approve(caller, given.code());
    }

    /** 202 while the code waits, and then 201 with the token, once. */
    @Allow(ANYONE)
    @RateLimited(Limit.DEVICE_POLLS)
    @PostMapping("/device-tokens")
    ResponseEntity<IssuedToken> collect(@RequestBody Code given) {
        return devices.collect(given.code())
                .map(token -> ResponseEntity.status(CREATED).body(token))
                .orElseGet(() -> ResponseEntity.accepted().build());
    }
}
