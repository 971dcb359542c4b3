package proofplay.service.art;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.files.Hashes;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.ArtPackId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.AdvisoryLocks;
import proofplay.service.storage.Rows;

/** Stored packs and their files. Whoever changes a pack holds the lock on its level. */
@Repository
class ArtRepository implements PersonalData {
    /** A picture that was once stored with its metadata is still found by the hash that it had then. */
    private static final String PRESENT_HASH =
            "coalesce((select sha256 from art_file_alias where alias = :hash), :hash)";

    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;

    ArtRepository(JdbcClient jdbc, AdvisoryLocks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /** An upload that waits for its check. */
    record Pending(
            ArtPackId id,
            VersionId versionId,
            LevelId levelId,
            @Nullable String upload) {}

    record Upload(ArtStatus.State status, @Nullable String reason, List<String> warnings) {}

    private record Manifest(ArtPack manifest) {}

    /** The newest pack that passed its checks. */
    ArtPack ready(VersionId version) {
        return jdbc.sql("select manifest from art_pack where version_id = ? and status = 'ready'")
                .param(version)
                .query(Rows.of(Manifest.class))
                .optional()
                .map(Manifest::manifest)
                .orElse(ArtPack.NONE);
    }

    Optional<Upload> newest(VersionId version) {
        return jdbc.sql("select status, reason, warnings from art_pack where version_id = ? order by id desc limit 1")
                .param(version)
                .query(Rows.of(Upload.class))
                .optional();
    }

    /** Whether an image belongs to a version's art. */
    boolean serves(VersionId version, String hash) {
        return jdbc.sql(
                        "select exists (select from art_pack p join art_pack_file f on f.pack_id = p.id where p.version_id = :version and f.served and f.sha256 = "
                                + PRESENT_HASH + ")")
                .param("version", version)
                .param("hash", hash)
                .query(Boolean.class)
                .single();
    }

    Optional<byte[]> content(String hash) {
        return jdbc.sql("select content from art_file where sha256 = " + PRESENT_HASH)
                .param("hash", hash)
                .query(byte[].class)
                .optional();
    }

    /** The archive that a version's art came in. */
    Optional<byte[]> archive(VersionId version) {
        return jdbc.sql(
                        "select content from art_pack join art_file on sha256 = upload where version_id = ? and status = 'ready'")
                .param(version)
                .query(byte[].class)
                .optional();
    }

    long bytesOf(AccountId author) {
        return jdbc.sql("""
            select coalesce(sum(octet_length(content)), 0)::bigint from art_file where sha256 in (
                select f.sha256 from art_pack_file f join art_pack p on p.id = f.pack_id
                join level_version v on v.id = p.version_id join level l on l.id = v.level_id where l.author_id = ?)""").param(author).query(Long.class).single();
    }

    Optional<Pending> pending(ArtPackId id) {
        return jdbc.sql("""
            select p.id, p.version_id, v.level_id, p.upload from art_pack p join level_version v on v.id = p.version_id
            where p.status = 'pending' and p.id = ?""").param(id).query(Rows.of(Pending.class)).optional();
    }

    /** The system account's versions that ask for a starter pack, and have none yet. */
    List<VersionId> wantingStarterArt(AccountId system) {
        return jdbc.sql("""
            select v.id from level_version v join level l on l.id = v.level_id
            where l.author_id = ? and ? = any(l.tags) and v.status <> 'rejected' and v.package is null and not l.art_removed
                and not exists (select from art_pack where version_id = v.id and status <> 'rejected')""")
                .params(system, ArtPack.STARTER_TAG)
                .query(Rows.of(VersionId.class))
                .list();
    }

    /** The new pack takes the place of any earlier one that is not ready. With no archive, it is a starter pack, which the verifier paints. */
    ArtPackId add(VersionId version, byte @Nullable [] zip) {
        String hash = zip == null ? null : Hashes.sha256(zip);
        jdbc.sql("delete from art_pack where version_id = ? and status <> 'ready'")
                .param(version)
                .update();
        ArtPackId pack = jdbc.sql(
                        "insert into art_pack (version_id, status, upload, sent_as) values (?, 'pending', ?, ?) returning id")
                .param(version)
                .param(hash)
                .param(hash)
                .query(Rows.of(ArtPackId.class))
                .single();
        if (zip != null) {
            addFile(pack, Objects.requireNonNull(hash), zip, false);
        }
        return pack;
    }

    void reject(Pending pack, String reason) {
        jdbc.sql("update art_pack set status = 'rejected', reason = ?, upload = null, sent_as = null where id = ?")
                .params(reason, pack.id())
                .update();
        jdbc.sql("delete from art_pack_file where pack_id = ?").param(pack.id()).update();
    }

    /** Makes a pack the version's art, in place of what it had. */
    void accept(Pending pack, ArtResponse checked) {
        checked.files().forEach((hash, content) -> addFile(pack.id(), hash, content, true));
        if (checked.archive() != null) {
            replaceArchive(pack, checked.archive());
        }
        jdbc.sql("delete from art_pack where version_id = ? and status = 'ready'")
                .param(pack.versionId())
                .update();
        jdbc.sql(
                        "update art_pack set status = 'ready', manifest = ?::json, warnings = ?::json, thumbnail = ? where id = ?")
                .param(Json.write(checked.pack()))
                .param(Json.write(checked.warnings()))
                .param(checked.thumbnail())
                .param(pack.id())
                .update();
    }

    void deletePacks(VersionId version) {
        jdbc.sql("delete from art_pack where version_id = ?").param(version).update();
    }

    /** Gives a version the pack that another has ready. They share its files. */
    void copy(VersionId from, VersionId to) {
        jdbc.sql("""
            with source as (select * from art_pack where version_id = :from and status = 'ready'),
                made as (
                    insert into art_pack (version_id, status, upload, sent_as, manifest, warnings, thumbnail)
                    select :to, status, upload, sent_as, manifest, warnings, thumbnail from source returning id)
            insert into art_pack_file select made.id, f.sha256, f.served from made, source join art_pack_file f on f.pack_id = source.id""").param("from", from).param("to", to).update();
    }

    @Override
    public void export(Archive archive) {
        archive.addFiles("""
            select 'levels/' || l.id || '-v' || v.number || '.art.zip' as name, pack.content
            from level l join level_version v on v.level_id = l.id, lateral (
                select content from art_pack join art_file on sha256 = upload where version_id = v.id order by status = 'ready' desc limit 1) pack
            where l.author_id = :account""");
    }

    /** Packs go with their versions, and files with their last pack. */
    @Override
    public void delete(AccountId account) {}

    private void replaceArchive(Pending pack, byte[] zip) {
        String hash = Hashes.sha256(zip);
        jdbc.sql("delete from art_pack_file where pack_id = ? and not served")
                .param(pack.id())
                .update();
        addFile(pack.id(), hash, zip, false);
        jdbc.sql("update art_pack set upload = ? where id = ?")
                .params(hash, pack.id())
                .update();
    }

    private void addFile(ArtPackId pack, String hash, byte[] content, boolean served) {
        locks.lock("art files");
        jdbc.sql("insert into art_file values (?, ?) on conflict do nothing")
                .params(hash, content)
                .update();
        jdbc.sql("insert into art_pack_file values (?, ?, ?) on conflict (pack_id, sha256) do update set served = true")
                .params(pack, hash, served)
                .update();
    }
}
