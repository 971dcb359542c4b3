package proofplay.service.collections;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.CollectionId;

/** What moderation may do to a collection. */
@Repository
public class HiddenCollectionRepository {
    private final JdbcClient jdbc;

    HiddenCollectionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A hidden collection is private. Afterwards it is shared again if it was before. */
    public void setHidden(CollectionId id, boolean hidden) {
        jdbc.sql("""
            update collection set hidden = :hidden, shared_before_hiding = shared, shared = shared_before_hiding and not :hidden
            where id = :id and hidden <> :hidden""").param("id", id).param("hidden", hidden).update();
    }
}
