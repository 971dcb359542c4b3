package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.community.CollectionSource;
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
    private static final Duration AT_ONCE = Duration.ofSeconds(10);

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

    /** A moderator's measure, which {@link HiddenCollectionRepository} carries out. */
    @Column(insertable = false, updatable = false)
    private boolean hidden;

    @Column
    private @Nullable String source;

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
        if (hidden && Boolean.TRUE.equals(details.shared())) {
            throw new Refusal(FORBIDDEN, "A moderator has hidden this collection, so it cannot be shared.");
        }
        title = Input.requiredLine(mark("title"), details.title(), LevelInfo.MAX_TITLE);
        description = Input.text(mark("description"), details.description(), LevelCollection.LONGEST_DESCRIPTION);
        shared = Objects.requireNonNullElse(details.shared(), shared);
    }

    /** A blank one is none. */
    void setSource(@Nullable String given) {
        String text = Input.text("source", given, CollectionSource.LONGEST);
        source = text.isEmpty() ? null : text;
    }

    /** Whether making {@code other} only repeats the making of this one. Once this has levels, a second like it is meant, unless it follows at once. */
    boolean isRepeatedBy(Collection other) {
        return builtIn == null
                && title.equals(other.title)
                && description.equals(other.description)
                && shared == other.shared
                && Objects.equals(source, other.source)
                && (other.createdAt.isBefore(createdAt.plus(AT_ONCE)) || items.isEmpty());
    }

    void requireDeletable() {
        if (builtIn != null) {
            throw new Refusal(CONFLICT, "Favourites and play-later can be emptied, but not deleted.");
        }
    }

    /** Puts a level at the end, unless it is here already. */
    void add(LevelId level) {
        if (items.stream().noneMatch(item -> item.holds(level))) {
            append(level);
        }
    }

    private CollectionItem append(LevelId level) {
        if (items.size() >= LevelCollection.MOST_LEVELS) {
            throw new Refusal(CONFLICT, "A collection holds at most {0} levels.", LevelCollection.MOST_LEVELS);
        }
        items.add(new CollectionItem(this, level, items.size() + 1));
        return items.getLast();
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
        Map<LevelId, CollectionItem> held = new HashMap<>();
        items.forEach(item -> item.level().ifPresent(level -> held.put(level, item)));
        Map<CollectionItem, Integer> places = new HashMap<>();
        for (LevelId level : levels) {
            places.putIfAbsent(held.computeIfAbsent(level, this::append), places.size());
        }
        items.sort(Comparator.comparing(item -> places.getOrDefault(item, Integer.MAX_VALUE)));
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
