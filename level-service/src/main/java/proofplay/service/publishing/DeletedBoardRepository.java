package proofplay.service.publishing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.ExpiringData;

/** The fingerprints of deleted levels. They are kept while the level is hidden, and otherwise for as long as a case could still hide it. */
@Repository
class DeletedBoardRepository implements ExpiringData {
    private final JdbcClient jdbc;

    DeletedBoardRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void remember(List<LevelId> levels) {
        jdbc.sql("""
            insert into deleted_board (level_id, fingerprint, author_id, hidden)
            select distinct l.id, v.fingerprint, l.author_id, l.hidden from level l join level_version v on v.level_id = l.id
            where l.id = any(:levels) and v.status = 'published' on conflict do nothing""").param("levels", LevelId.array(levels)).update();
    }

    boolean wasHidden(String fingerprint, AccountId author) {
        return jdbc.sql("select exists (select from deleted_board where fingerprint = ? and author_id = ? and hidden)")
                .params(fingerprint, author)
                .query(Boolean.class)
                .single();
    }

    void setHidden(LevelId level, boolean hidden) {
        jdbc.sql("update deleted_board set hidden = ? where level_id = ?")
                .params(hidden, level)
                .update();
    }

    void forgetAuthor(AccountId author) {
        jdbc.sql("update deleted_board set author_id = null where author_id = ?")
                .param(author)
                .update();
    }

    @Override
    public void deleteExpired(Instant now) {
        jdbc.sql("""
            delete from deleted_board d where not hidden and deleted_at < ?
                and not exists (select from moderation_case where subject_kind = 'level' and subject_id = d.level_id and urgency > 0)""").param(now.minus(EVIDENCE_LIFE).atOffset(ZoneOffset.UTC)).update();
    }
}
