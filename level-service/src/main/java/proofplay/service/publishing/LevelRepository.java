package proofplay.service.publishing;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import proofplay.service.access.Caller;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/** A level is loaded only to be changed, and so always under its lock. Reading is for {@link LevelFinder}. */
interface LevelRepository extends Repository<Level, LevelId> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Level> findLockedById(LevelId id);

    boolean existsById(LevelId id);

    Level save(Level level);

    @Query(
            "select count(*) > 0 from Level where authorId = :author and id <> :other and publishedNumber is not null and not held and not hidden")
    boolean hasAcceptedBesides(AccountId author, LevelId other);

    /** The caller's own level, by the id that they typed. {@code deed} is what only its author can do to it. */
    default Level own(Caller author, String id, String deed) {
        Level level = LevelId.parse(id)
                .flatMap(this::findLockedById)
                .filter(found -> found.view().isVisibleTo(author))
                .orElseThrow(LevelView::missing);
        level.view().requireAuthor(author, deed);
        return level;
    }
}
