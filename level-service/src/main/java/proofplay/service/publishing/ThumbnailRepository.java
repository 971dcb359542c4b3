package proofplay.service.publishing;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.VersionId;

/** Versions' pictures: their own, in the game's look, and those that their art brings. */
@Repository
class ThumbnailRepository {
    private final JdbcClient jdbc;

    ThumbnailRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(VersionId version, byte[] png) {
        jdbc.sql("insert into thumbnail values (?, ?)").params(version, png).update();
    }

    void copy(VersionId from, VersionId to) {
        jdbc.sql("insert into thumbnail select ?, png from thumbnail where version_id = ?")
                .params(to, from)
                .update();
    }

    Optional<byte[]> find(VersionId version) {
        return jdbc.sql("select png from thumbnail where version_id = ?")
                .param(version)
                .query(byte[].class)
                .optional();
    }

    /** The art pack that players get with a version. */
    Optional<Long> shownPack(VersionId version) {
        return jdbc.sql("select id from shown_art where version_id = ?")
                .param(version)
                .query(Long.class)
                .optional();
    }

    Optional<byte[]> ofPack(long pack) {
        return jdbc.sql("select thumbnail from art_pack where id = ? and thumbnail is not null")
                .param(pack)
                .query(byte[].class)
                .optional();
    }
}
