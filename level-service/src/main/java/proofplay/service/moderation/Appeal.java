package proofplay.service.moderation;

import static proofplay.api.text.English.mark;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;
import proofplay.service.http.Input;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.storage.EntityWithAssignedId;
import proofplay.service.storage.WordConverter;

/** A member's request to reverse a sanction. Each sanction has one at most, and it is decided once. */
@Entity
class Appeal extends EntityWithAssignedId<AuditEntryId> {
    private static final int LONGEST = 2000;

    enum Status implements Word {
        OPEN,
        GRANTED,
        DENIED
    }

    @Id
    private AuditEntryId sanctionId;

    @Column(updatable = false)
    private String text;

    private Status status = Status.OPEN;

    @Column(updatable = false)
    private Instant createdAt;

    protected Appeal() {}

    Appeal(AuditEntryId sanction, @Nullable String reason, Instant now) {
        sanctionId = sanction;
        text = Input.required(mark("reason"), reason, LONGEST);
        createdAt = now;
    }

    @Override
    public AuditEntryId getId() {
        return sanctionId;
    }

    boolean isOpen() {
        return status == Status.OPEN;
    }

    void grant() {
        close(Status.GRANTED);
    }

    void deny() {
        close(Status.DENIED);
    }

    private void close(Status outcome) {
        if (!isOpen()) {
            throw new IllegalStateException("The appeal is " + status.word() + " already");
        }
        status = outcome;
    }

    @Converter(autoApply = true)
    static class StatusConverter extends WordConverter<Status> {
        StatusConverter() {
            super(Status.class);
        }
    }
}
