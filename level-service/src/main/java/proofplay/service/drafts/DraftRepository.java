package proofplay.service.drafts;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;

interface DraftRepository extends JpaRepository<Draft, DraftId> {
    /** A draft without its texts, which can be large. */
    record Heading(
            DraftId id,
            String title,
            @Nullable LevelId updates,
            @Nullable Integer baseVersion,
            @Nullable LevelId remixOf,
            long revision,
            Instant savedAt) {
        proofplay.api.wire.Draft withEmptyTexts() {
            return new proofplay.api.wire.Draft(
                    id.value(),
                    title,
                    "",
                    "",
                    Objects.toString(updates, null),
                    Objects.toString(remixOf, null),
                    revision,
                    savedAt,
                    updates == null ? null : baseVersion,
                    null);
        }
    }

    List<Heading> findByAccountIdOrderBySavedAtDesc(AccountId author);

    Optional<Draft> findByIdAndAccountId(DraftId id, AccountId author);

    List<Draft> findByAccountIdAndLevelAndSolution(AccountId author, String level, String solution);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Draft> findLockedByIdAndAccountId(DraftId id, AccountId author);

    boolean existsByIdAndAccountId(DraftId id, AccountId author);

    long countByAccountId(AccountId author);

    @Modifying
    @Query("delete Draft where id = :id and accountId = :author and revision = coalesce(:revision, revision)")
    int deleteOwn(DraftId id, AccountId author, @Nullable Long revision);

    @Modifying
    @Query("delete Draft where accountId = :author")
    void deleteAllBy(AccountId author);
}
