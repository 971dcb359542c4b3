package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.community.LevelCollection;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.CollectionItemId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.EntityWithAssignedId;

/** An ordered list of levels. Its positions run from 1 with no holes. */
@Entity
class Collection extends EntityWithAssignedId<CollectionId> {
    @Id
    private CollectionId id;

    @Column(updatable = false)
    private AccountId ownerId;

    @Column(updatable = false)
    private @Nullable String builtIn;

    @Column
    private String title = "";

    @Column
    private String description = "";

    private boolean shared;

    @Column(updatable = false)
    private Instant createdAt;

    @OneToMany(mappedBy = "collection", cascade = CascadeType.ALL, orphanRemoval = true)
    @OrderBy("position")
    private List<CollectionItem> items = new ArrayList<>();

    protected Collection() {}

    /** It is shared unless its details say otherwise. {@code builtIn} names a campaign, or one of the two that every account has. */
    Collection(CollectionId id, AccountId owner, @Nullable String builtIn, LevelCollection.Edit details, Instant now) {
        this.id = id;
        ownerId = owner;
        this.builtIn = builtIn;
        createdAt = now;
        shared = true;
        describe(details);
    }

    @Override
    public CollectionId getId() {
        return id;
    }

    void describe(LevelCollection.Edit details) {
        title = Input.requiredLine(mark("title"), details.title(), LevelInfo.MAX_TITLE);
        description = Input.text(mark("description"), details.description(), LevelCollection.LONGEST_DESCRIPTION);
        shared = Objects.requireNonNullElse(details.shared(), shared);
    }

    void requireDeletable() {
        if (builtIn != null) {
            throw new Refusal(CONFLICT, "Favourites and play-later can be emptied, but not deleted.");
        }
    }

    /** Puts a level at the end, unless it is here already. */
    void add(LevelId level) {
        if (items.stream().anyMatch(item -> item.holds(level))) {
            return;
        }
        if (items.size() >= LevelCollection.MOST_LEVELS) {
            throw new Refusal(CONFLICT, "A collection holds at most {0} levels.", LevelCollection.MOST_LEVELS);
        }
        items.add(new CollectionItem(this, level, items.size() + 1));
    }

    void removeIf(Predicate<CollectionItem> unwanted) {
        items.removeIf(unwanted);
        renumber();
    }

    /** Makes it hold these levels and no others, in this order. */
    void arrange(List<LevelId> levels) {
        items.removeIf(item -> levels.stream().noneMatch(item::holds));
        lead(levels.stream().limit(LevelCollection.MOST_LEVELS).toList());
    }

    /** Puts these levels first, in this order. The others follow as they were. */
    void lead(List<LevelId> levels) {
        levels.forEach(this::add);
        items.sort(Comparator.comparing(
                item -> levels.stream().takeWhile(level -> !item.holds(level)).count()));
        renumber();
    }

    void move(CollectionItemId id, int position) {
        CollectionItem moved = items.stream()
                .filter(item -> item.is(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no such item in this collection."));
        if (position < 1 || position > items.size()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The position must be from 1 to {0}.", items.size());
        }
        items.remove(moved);
        items.add(position - 1, moved);
        renumber();
    }

    private void renumber() {
        for (int i = 0; i < items.size(); i++) {
            items.get(i).moveTo(i + 1);
        }
    }
}
