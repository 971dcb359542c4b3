package proofplay.service.publishing;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.NativeQuery;

/** Stored versions. */
public interface Versions extends JpaRepository<LevelVersion, Long> {
    Optional<LevelVersion> findByLevelIdAndNumber(String levelId, int number);

    /** The versions that hold a claim on a fingerprint: a rejected one does not. */
    @NativeQuery("select * from level_version where fingerprint = ?1 and status <> 'REJECTED' order by id")
    List<LevelVersion> claiming(String fingerprint);

    @NativeQuery(
            "select * from level_version where level_id = ?1 and (?2 or status = 'PUBLISHED') and id < ?3 order by id desc limit ?4")
    List<LevelVersion> ofLevel(String levelId, boolean unpublishedToo, long before, int rows);

    @NativeQuery(
            "select v.* from level_version v join level l on l.id = v.level_id where l.author_id = ?1 and v.id < ?2 order by v.id desc limit ?3")
    List<LevelVersion> ofAuthor(long authorId, long before, int rows);
}
