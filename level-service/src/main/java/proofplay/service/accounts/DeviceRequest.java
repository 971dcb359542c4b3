package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.account.DeviceCode;
import proofplay.rules.Fingerprint;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;

/** A device's sign-in, from its asking until it collects its token. Only the hashes of its two codes are stored. */
@Entity
@Table(name = "device_code")
class DeviceRequest extends EntityWithAssignedId<String> {
    @Id
    private String hash;

    @Column(updatable = false)
    private String userCode;

    private String label;
    private String scopes;
    private @Nullable AccountId approvedBy;
    private Instant expiresAt;

    protected DeviceRequest() {}

    DeviceRequest(DeviceCode codes, Grant grant, Instant now) {
        hash = Fingerprint.sha256(codes.deviceCode());
        userCode = Secrets.hashOfTyped(codes.userCode());
        label = grant.label();
        scopes = grant.scopes();
        expiresAt = now.plusSeconds(codes.expiresIn());
    }

    static Refusal noneWaiting() {
        return new Refusal(NOT_FOUND, "No device waits with this code. A code works once, for ten minutes.");
    }

    @Override
    public String getId() {
        return hash;
    }

    Grant grant() {
        return new Grant(label, scopes);
    }

    Optional<AccountId> approver() {
        return Optional.ofNullable(approvedBy);
    }

    boolean isLive(Instant now) {
        return expiresAt.isAfter(now);
    }

    boolean isWaiting(Instant now) {
        return approvedBy == null && isLive(now);
    }

    /** The same approval again changes nothing. */
    void approve(AccountId account, boolean staff, Instant now) {
        String granted = grant().withStaffPowers(staff).scopes();
        boolean repeated = account.equals(approvedBy) && granted.equals(scopes) && isLive(now);
        if (!isWaiting(now) && !repeated) {
            throw noneWaiting();
        }
        approvedBy = account;
        scopes = granted;
    }
}
