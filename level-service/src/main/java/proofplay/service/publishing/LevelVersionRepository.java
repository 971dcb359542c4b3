package proofplay.service.publishing;

import org.springframework.data.repository.CrudRepository;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;

interface LevelVersionRepository extends CrudRepository<LevelVersion, VersionId> {
    boolean existsByLevelIdAndSha256(LevelId level, String sha256);
}
