package proofplay.service.publishing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.Losses;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Counts what other members have put into an author's levels, and deletes levels in one statement. */
@Repository
class DeletionQueries {
    private final JdbcClient jdbc;

    DeletionQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** For {@code only} one of the levels, or for all. */
    Losses losses(AccountId author, @Nullable LevelId only) {
        return jdbc.sql("""
            with own as (select id from level where author_id = :author and id = coalesce(:only, id))
            select (select count(distinct account_id) from play where level_id in (select id from own) and account_id <> :author) as players,
                (select count(*) from run r join level_version v on v.id = r.board_id
                    where v.level_id in (select id from own) and r.player_id <> :author and r.status <> 'rejected' and not r.struck) as runs,
                (select count(*) from rating where level_id in (select id from own)) as ratings,
                (select count(*) from comment
                    where level_id in (select id from own) and author_id <> :author and deleted_at is null and not hidden and not removed) as comments,
                (select count(*) from collection_item i join collection c on c.id = i.collection_id
                    where i.level_id in (select id from own) and c.owner_id <> :author) as collections,
                (select count(*) from level where remix_of in (select id from own) and author_id <> :author and reachable) as remixes""")
                .param("author", author)
                .param("only", only)
                .query(Rows.of(Losses.class))
                .single();
    }

    List<LevelId> levelsBy(AccountId author) {
        return jdbc.sql("select id from level where author_id = ?")
                .param(author)
                .query(Rows.of(LevelId.class))
                .list();
    }

    void delete(List<LevelId> levels) {
        jdbc.sql("delete from level where id = any(:levels)")
                .param("levels", LevelId.array(levels))
                .update();
    }
}
