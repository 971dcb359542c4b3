package proofplay.service.people;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;

/** One account's wish to hear no more from another. */
@Entity
class Block extends EntityWithAssignedId<Block.Key> {
    @Embeddable
    record Key(AccountId blockerId, AccountId blockedId) {}

    @EmbeddedId
    private Key id;

    @Column(updatable = false)
    private Instant createdAt;

    protected Block() {}

    Block(AccountId blocker, AccountId blocked, Instant now) {
        if (blocker.equals(blocked)) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "You cannot block yourself.");
        }
        id = new Key(blocker, blocked);
        createdAt = now;
    }

    @Override
    public Key getId() {
        return id;
    }
}
