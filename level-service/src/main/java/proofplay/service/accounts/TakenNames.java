package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import proofplay.api.text.Usernames;
import proofplay.rules.Fingerprint;
import proofplay.service.http.Refusal;

/** Keeps a new name from passing for another: a member's, a former member's, or the staff's. */
@Component
class TakenNames implements SmartInitializingSingleton {
    private final NameRepository names;

    TakenNames(NameRepository names) {
        this.names = names;
    }

    /** Within the caller's transaction, refuses a name that may not be registered, and holds a free one until that ends. */
    void requireFree(String name) {
        String skeleton = Usernames.skeleton(name);
        List<String> alike = names.lockAndFindAlike(name, skeleton);
        if (alike.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new Refusal(CONFLICT, "The username {0} is taken.", name);
        }
        Usernames.reservedWordIn(name).ifPresent(word -> {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "The username {0} reads like \"{1}\", and could pass for the site's staff.",
                    name,
                    word);
        });
        if (!alike.isEmpty()) {
            throw new Refusal(
                    CONFLICT, "The username {0} looks too much like {1}, which is taken.", name, alike.getFirst());
        }
        if (names.isRetired(Fingerprint.sha256(skeleton))) {
            throw new Refusal(
                    CONFLICT,
                    "The username {0}, or one that looks like it, belonged to a deleted account, and stays taken.",
                    name);
        }
    }

    void retire(String name) {
        names.retire(Fingerprint.sha256(Usernames.skeleton(name)));
    }

    /** Accounts from before skeletons were kept get theirs before any request is served. */
    @Override
    public void afterSingletonsInstantiated() {
        for (List<String> batch = names.withoutSkeleton(); !batch.isEmpty(); batch = names.withoutSkeleton()) {
            names.setSkeletons(batch, batch.stream().map(Usernames::skeleton).toList());
        }
    }
}
