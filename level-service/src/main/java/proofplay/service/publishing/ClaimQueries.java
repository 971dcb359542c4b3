package proofplay.service.publishing;

import java.util.List;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Which levels have a fingerprint, and whether they ever showed it to others. */
@Repository
class ClaimQueries {
    private final JdbcClient jdbc;

    ClaimQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Holder(LevelView level, boolean opened) {}

    /** One for each version that was not rejected, earliest first. */
    List<Holder> holders(String fingerprint) {
        return jdbc.sql(
                        "select v.never_opened, " + LevelQueries.LEVEL
                                + "from level l join level_version v on v.level_id = l.id where v.fingerprint = ? and v.status <> 'rejected' order by v.id")
                .param(fingerprint)
                .query((row, index) ->
                        new Holder(Rows.of(LevelView.class).mapRow(row, index), !row.getBoolean("never_opened")))
                .list();
    }

    /** Those of its newest published version, and of any that may yet replace that. */
    List<String> newestFingerprints(LevelView level) {
        return jdbc.sql(
                        "select distinct fingerprint from level_version where level_id = ? and status <> 'rejected' and number >= ? order by 1")
                .params(level.id(), Objects.requireNonNullElse(level.publishedNumber(), 0))
                .query((row, index) -> row.getString(1))
                .list();
    }

    void markOpened(LevelId level) {
        jdbc.sql("update level_version set never_opened = false where level_id = ? and never_opened")
                .param(level)
                .update();
    }
}
