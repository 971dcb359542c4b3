package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Level;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Stored versions and their files. */
@Component
public class Versions {
    private final Sql sql;

    Versions(Sql sql) {
        this.sql = sql;
    }

    /** A version's level and solution, as canonical JSON. */
    public record Texts(String content, @Nullable String solution) {
        public Level level() {
            return GameFiles.readLevel(content.getBytes(UTF_8)).value();
        }
    }

    public Optional<LevelVersion> byId(long id) {
        return sql.first(LevelVersion.class, LevelVersion.SELECT + "where v.id = ?", id);
    }

    public Optional<Texts> texts(long id) {
        return sql.first(Texts.class, "select content, solution from level_version where id = ?", id);
    }

    public Texts texts(LevelVersion version) {
        return texts(version.id()).orElseThrow(() -> Refusal.noSuch("level with this id"));
    }

    Optional<LevelVersion> numbered(String level, int number) {
        return sql.first(
                LevelVersion.class, LevelVersion.SELECT + "where v.level_id = ? and v.number = ?", level, number);
    }

    /** The levels that hold a claim on a fingerprint: a rejected version does not. */
    public List<String> claiming(String fingerprint) {
        return sql.column(
                String.class,
                "select level_id from level_version where fingerprint = ? and status <> 'rejected' order by id",
                fingerprint);
    }

    Page<VersionSummary> ofLevel(String level, boolean unpublishedToo, Paging paging) {
        return page(
                paging,
                sql.list(
                        LevelVersion.class,
                        LevelVersion.SELECT
                                + "where v.level_id = ? and (? or v.status = 'published') and v.id < ? order by v.id desc limit ?",
                        level,
                        unpublishedToo,
                        paging.before(),
                        paging.rows()));
    }

    Page<VersionSummary> ofAuthor(Account author, Paging paging) {
        return page(
                paging,
                sql.list(
                        LevelVersion.class,
                        LevelVersion.SELECT
                                + "join level l on l.id = v.level_id where l.author_id = ? and v.id < ? order by v.id desc limit ?",
                        author.id(),
                        paging.before(),
                        paging.rows()));
    }

    record Picture(String tag, Supplier<byte[]> png) {}

    /** The picture that players see, which is in the version's art if it has any. */
    Picture picture(LevelVersion version) {
        return sql.value(Long.class, "select id from shown_art where version_id = ?", version.id())
                .map(pack -> new Picture(
                        version.summary().sha256() + "-" + pack,
                        () -> sql.value(byte[].class, "select thumbnail from art_pack where id = ?", pack)
                                .orElseGet(() -> thumbnail(version))))
                .orElseGet(() -> new Picture(version.summary().sha256(), () -> thumbnail(version)));
    }

    /** The picture in the game's own look. */
    byte[] thumbnail(LevelVersion version) {
        return sql.value(byte[].class, "select png from thumbnail where version_id = ?", version.id())
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This version has no picture yet."));
    }

    private static Page<VersionSummary> page(Paging paging, List<LevelVersion> rows) {
        return paging.page(rows, LevelVersion::summary, LevelVersion::id);
    }
}
