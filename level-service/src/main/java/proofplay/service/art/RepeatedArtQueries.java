package proofplay.service.art;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.files.Hashes;
import proofplay.service.ids.VersionId;

/** Tells an upload of art that would change nothing. */
@Repository
class RepeatedArtQueries {
    private final JdbcClient jdbc;

    RepeatedArtQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether a version's newest pack came in this archive, and is ready or waits for its check. */
    boolean isNewest(VersionId version, byte[] zip) {
        return jdbc.sql(
                        "select ? in (upload, sent_as) is true from art_pack where version_id = ? order by id desc limit 1")
                .params(Hashes.sha256(zip), version)
                .query(Boolean.class)
                .optional()
                .orElse(false);
    }
}
