package proofplay.service.moderation;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.ExpiringData;
import proofplay.service.storage.Rows;

/** Reported levels as they were at the time, so that deleting one does not take the evidence with it. */
@Repository
class LevelSnapshotRepository implements ExpiringData {
    private static final int MOST_IN_A_CASE = 10;

    private final JdbcClient jdbc;

    LevelSnapshotRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Adds the newest version to the level's case, unless that has it with the same picture. The caller holds the case's lock. */
    void take(LevelId level) {
        jdbc.sql("""
            insert into level_snapshot (case_id, version, content, picture)
            select c.id, v.number, v.content, shown.picture
            from moderation_case c join level l on l.id = c.subject_id join level_version v on v.level_id = l.id and v.number = l.published_number,
                lateral (select coalesce(
                    (select thumbnail from shown_art where version_id = v.id), (select png from thumbnail where version_id = v.id)) as picture) shown
            where c.subject_kind = 'level' and c.subject_id = ? and (select count(*) from level_snapshot where case_id = c.id) < ?
                and not exists (select from level_snapshot where case_id = c.id and version = v.number and picture is not distinct from shown.picture)""").params(level, MOST_IN_A_CASE).update();
    }

    List<CaseFile.Snapshot> of(CaseId id) {
        return jdbc.sql("""
            select version, content, translate(encode(picture, 'base64'), chr(10), '') as picture, created_at
            from level_snapshot where case_id = ? order by id desc""").param(id).query(Rows.of(CaseFile.Snapshot.class)).list();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql(
                        "delete from level_snapshot s where created_at < ? and (select urgency from moderation_case where id = s.case_id) = 0")
                .param(now.minus(EVIDENCE_LIFE).atOffset(ZoneOffset.UTC))
                .update();
    }
}
