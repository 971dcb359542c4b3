package proofplay.service.collections;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.service.ids.CollectionItemId;
import proofplay.service.ids.LevelId;

/** One place in a collection. When its level is deleted it stays, as a gap. */
@Entity
class CollectionItem {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private CollectionItemId id;

    @ManyToOne
    @JoinColumn(updatable = false)
    @SuppressWarnings("UnusedVariable")
    private Collection collection;

    @Column(updatable = false)
    private @Nullable LevelId levelId;

    @Column
    private int position;

    protected CollectionItem() {}

    CollectionItem(Collection collection, LevelId level, int position) {
        this.collection = collection;
        levelId = level;
        this.position = position;
    }

    boolean is(CollectionItemId other) {
        return other.equals(id);
    }

    Optional<LevelId> level() {
        return Optional.ofNullable(levelId);
    }

    boolean holds(LevelId level) {
        return level.equals(levelId);
    }

    void moveTo(int place) {
        position = place;
    }
}
