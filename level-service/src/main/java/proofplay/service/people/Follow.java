package proofplay.service.people;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;

/** One account's wish to hear of another's new levels. */
@Entity
class Follow extends EntityWithAssignedId<Follow.Key> {
    @Embeddable
    record Key(AccountId followerId, AccountId authorId) {}

    @EmbeddedId
    private Key id;

    protected Follow() {}

    Follow(AccountId follower, AccountId author) {
        if (follower.equals(author)) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "You cannot follow yourself.");
        }
        id = new Key(follower, author);
    }

    @Override
    public Key getId() {
        return id;
    }
}
