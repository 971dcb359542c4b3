package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.community.LevelCollection;
import proofplay.service.access.Caller;
import proofplay.service.accounts.AccountRegistered;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.CollectionItemId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.storage.AdvisoryLocks;

/** What an owner does to collections. */
@Service
@Transactional
class CollectionEditing {
    private final CollectionRepository collections;
    private final CollectionReading reading;
    private final LevelFinder levels;
    private final AdvisoryLocks locks;
    private final Clock clock;

    CollectionEditing(
            CollectionRepository collections,
            CollectionReading reading,
            LevelFinder levels,
            AdvisoryLocks locks,
            Clock clock) {
        this.collections = collections;
        this.reading = reading;
        this.levels = levels;
        this.locks = locks;
        this.clock = clock;
    }

    @EventListener
    void addBuiltIn(AccountRegistered event) {
        store(event.account(), LevelCollection.FAVOURITES, new LevelCollection.Edit("Favourites", "", false));
        store(event.account(), LevelCollection.PLAY_LATER, new LevelCollection.Edit("Play later", "", false));
    }

    /** A repeat gives the collection that it made before. */
    LevelCollection create(Caller owner, LevelCollection.Edit details, String source) {
        Collection wanted = unsaved(owner.id(), null, details);
        wanted.setSource(source);
        locks.lock("collections of " + owner.id());
        List<Collection> own = collections.findByOwnerId(owner.id());
        Collection made = own.stream()
                .filter(earlier -> earlier.isRepeatedBy(wanted))
                .findFirst()
                .orElseGet(() -> {
                    if (own.size() >= LevelCollection.MOST_PER_ACCOUNT) {
                        throw new Refusal(
                                CONFLICT,
                                "You have {0} collections, which is the limit.",
                                LevelCollection.MOST_PER_ACCOUNT);
                    }
                    return collections.save(wanted);
                });
        return reading.visible(made.getId().value(), owner);
    }

    void setSource(Caller owner, String id, String source) {
        own(owner, id).setSource(source);
    }

    void describe(Caller owner, String id, LevelCollection.Edit details) {
        own(owner, id).describe(details);
    }

    void delete(Caller owner, String id) {
        Collection collection = own(owner, id);
        collection.requireDeletable();
        collections.delete(collection);
    }

    void add(Caller owner, String id, String level) {
        own(owner, id).add(levels.level(level, owner).id());
    }

    void lead(Caller owner, String id, List<String> first) {
        own(owner, id).lead(levels.visible(first, owner));
    }

    /** A level can be taken out even when it can no longer be seen. */
    void removeLevel(Caller owner, String id, String level) {
        Collection collection = own(owner, id);
        LevelId.parse(level).ifPresent(unwanted -> collection.removeIf(item -> item.holds(unwanted)));
    }

    void removeItem(Caller owner, String id, CollectionItemId unwanted) {
        own(owner, id).removeIf(item -> item.is(unwanted));
    }

    void move(Caller owner, String id, CollectionItemId item, int position) {
        own(owner, id).move(item, position);
    }

    /** The caller's own collection, locked until the transaction ends. */
    private Collection own(Caller caller, String id) {
        LevelCollection seen = reading.visible(id, caller);
        if (!seen.owner().equals(caller.username())) {
            throw new Refusal(FORBIDDEN, "Only its owner can change a collection.");
        }
        return collections.findLockedById(new CollectionId(seen.id())).orElseThrow(CollectionReading::missing);
    }

    Collection store(AccountId owner, @Nullable String builtIn, LevelCollection.Edit details) {
        return collections.save(unsaved(owner, builtIn, details));
    }

    private Collection unsaved(AccountId owner, @Nullable String builtIn, LevelCollection.Edit details) {
        CollectionId id = new CollectionId(LevelIds.free(made -> collections.existsById(new CollectionId(made))));
        return new Collection(id, owner, builtIn, details, clock.instant());
    }
}
