package proofplay.service.publishing;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

/** Stored levels. */
interface Levels extends JpaRepository<StoredLevel, String> {
    /** Reads a level and keeps other writers from it until the transaction ends. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from StoredLevel where id = ?1")
    Optional<StoredLevel> lock(String id);
}
