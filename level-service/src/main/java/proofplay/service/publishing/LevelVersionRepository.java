package proofplay.service.publishing;

import org.springframework.data.repository.CrudRepository;
import proofplay.api.wire.VersionStatus;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;

interface LevelVersionRepository extends CrudRepository<LevelVersion, VersionId> {
    boolean existsByLevelIdAndStatus(LevelId level, VersionStatus status);
}
