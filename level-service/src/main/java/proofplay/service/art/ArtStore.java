package proofplay.service.art;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.Json;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Visibility;

/** Stored packs and their files. Whoever changes a pack holds the lock on its level. */
@Component
class ArtStore {
    private final Sql sql;
    private final Visibility visibility;

    ArtStore(Sql sql, Visibility visibility) {
        this.sql = sql;
        this.visibility = visibility;
    }

    /** An upload that waits for its check. */
    record Pending(
            long id,
            long versionId,
            String levelId,
            @Nullable String upload) {}

    private record Upload(ArtStatus.State status, @Nullable String reason, List<String> warnings) {}

    ArtPack shown(long version) {
        return manifest("shown_art", version);
    }

    ArtStatus status(String level, long version) {
        Upload newest = sql.first(
                        Upload.class,
                        "select status, reason, warnings from art_pack where version_id = ? order by id desc",
                        version)
                .orElse(new Upload(ArtStatus.State.NONE, null, List.of()));
        return new ArtStatus(
                newest.status(), newest.reason(), newest.warnings(), isRemoved(level), manifest("art_pack", version));
    }

    boolean isRemoved(String level) {
        return sql.exists("select from level where id = ? and art_removed", level);
    }

    /** Whether an image belongs to a version's art. */
    boolean serves(long version, String hash, boolean removedToo) {
        return sql.exists(
                "select from " + (removedToo ? "art_pack" : "shown_art")
                        + " p join art_pack_file f on f.pack_id = p.id where p.version_id = ? and f.sha256 = ? and f.served",
                version,
                hash);
    }

    Optional<byte[]> content(String hash) {
        return sql.value(byte[].class, "select content from art_file where sha256 = ?", hash);
    }

    /** The archive that a version's art came in. */
    Optional<byte[]> upload(long version) {
        return sql.value(String.class, "select upload from art_pack where version_id = ? and status = 'ready'", version)
                .flatMap(this::content);
    }

    long bytesOf(long author) {
        return sql.number("""
                select coalesce(sum(octet_length(content)), 0)::bigint from art_file where sha256 in (
                    select f.sha256 from art_pack_file f join art_pack p on p.id = f.pack_id
                    join level_version v on v.id = p.version_id join level l on l.id = v.level_id where l.author_id = ?)""", author);
    }

    /** Returns the new pack, which takes the place of any earlier one that is not ready. */
    long add(long version, @Nullable String upload) {
        sql.update("delete from art_pack where version_id = ? and status <> 'ready'", version);
        return sql.number(
                "insert into art_pack (version_id, status, upload) values (?, 'pending', ?) returning id",
                version,
                upload);
    }

    void addFile(long pack, String hash, byte[] content, boolean served) {
        sql.lock("art files");
        sql.update("insert into art_file values (?, ?) on conflict do nothing", hash, content);
        sql.update(
                "insert into art_pack_file values (?, ?, ?) on conflict (pack_id, sha256) do update set served = true",
                pack,
                hash,
                served);
    }

    void delete(long version) {
        sql.update("delete from art_pack where version_id = ?", version);
    }

    Optional<Pending> pending(long id) {
        return sql.first(Pending.class, """
                select p.id, p.version_id, v.level_id, p.upload from art_pack p join level_version v on v.id = p.version_id
                where p.status = 'pending' and p.id = ?""", id);
    }

    /** Stores a check's outcome, unless the pack has been replaced or decided meanwhile. */
    @Transactional
    void decide(Pending pack, ArtResponse answer) {
        if (visibility.lock(pack.levelId()).isEmpty() || pending(pack.id()).isEmpty()) {
            return;
        }
        // What a moderator removed stays as it was, so that the removal can be judged and reversed.
        String refusal = isRemoved(pack.levelId()) ? Attaching.REMOVED : answer.refusal();
        if (refusal != null) {
            sql.update(
                    "update art_pack set status = 'rejected', reason = ?, upload = null where id = ?",
                    refusal,
                    pack.id());
            sql.update("delete from art_pack_file where pack_id = ?", pack.id());
            return;
        }
        answer.files().forEach((hash, content) -> addFile(pack.id(), hash, content, true));
        sql.update("delete from art_pack where version_id = ? and status = 'ready'", pack.versionId());
        sql.update(
                "update art_pack set status = 'ready', manifest = ?::json, warnings = ?::json, thumbnail = ? where id = ?",
                Json.write(answer.pack()),
                Json.write(answer.warnings()),
                answer.thumbnail(),
                pack.id());
    }

    private ArtPack manifest(String table, long version) {
        return sql.value(String.class, "select manifest::text from " + table + " where version_id = ?", version)
                .map(json -> Json.MAPPER.readValue(json, ArtPack.class))
                .orElse(ArtPack.NONE);
    }
}
