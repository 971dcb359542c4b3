package proofplay.service.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.Json;
import proofplay.service.accounts.Account;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Versions;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SequenceWriter;

/** Writes all that is stored about an account as a ZIP archive. Entries are named by ids, never by users' text. */
@Component
class Export {
    /** A file for each query. Hashes of secrets are left out, and so is who reported or moderated the account. */
    private static final Map<String, String> FILES = new TreeMap<>(
            Map.ofEntries(
                    Map.entry(
                            "account",
                            "select username, email, bio, role, created_at, suspended_until, banned from account where id = ?"),
                    Map.entry("tokens", "select label, created_at, used_at from token where account_id = ?"),
                    Map.entry(
                            "levels",
                            "select id, game, title, visibility, licence, remix_of, published_at from level where author_id = ?"),
                    Map.entry(
                            "versions",
                            "select level_id, number, status, reason, changelog, created_at from level_version where level_id in (select id from level where author_id = ?)"),
                    Map.entry(
                            "drafts",
                            "select title, level, solution, updates, remix_of, saved_at from draft where account_id = ?"),
                    Map.entry("ratings", "select level_id, stars, created_at from rating where account_id = ?"),
                    Map.entry(
                            "plays",
                            "select level_id, starts, runs, first_at, cleared_at from play where account_id = ?"),
                    Map.entry(
                            "runs",
                            "select r.id, v.level_id, v.number, r.status, r.metrics, r.hinted, r.struck, r.solution::json, r.created_at from run r join level_version v on v.id = r.version_id where r.player_id = ?"),
                    Map.entry(
                            "comments",
                            "select id, level_id, body, hidden, created_at from comment where author_id = ?"),
                    Map.entry(
                            "follows",
                            "select username from follow join account on id = author_id where follower_id = ?"),
                    Map.entry(
                            "collections",
                            "select id, title, description, shared, array(select level_id from collection_item where collection_id = c.id order by position) as levels from collection c where owner_id = ?"),
                    Map.entry(
                            "notifications",
                            "select kind, message, level_id, read, created_at from notification where account_id = ?"),
                    Map.entry(
                            "reports",
                            "select c.subject_kind, c.subject_id, r.reason, r.details, r.created_at from report r join moderation_case c on c.id = r.case_id where r.reporter_id = ?"),
                    Map.entry(
                            "sanctions",
                            "select a.id, action, subject_kind, subject_id, reason, until, reverses, a.created_at, p.text as appeal, p.status as appeal_status from audit_log a left join appeal p on p.sanction_id = a.id where account_id = ? and coalesce((select action from audit_log where id = a.reverses), action) not in ('dismiss', 'claim', 'release')")));

    private final Sql sql;
    private final Versions versions;

    Export(Sql sql, Versions versions) {
        this.sql = sql;
        this.versions = versions;
    }

    private record Stored(long id, String levelId, int number) {}

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    void write(Account account, OutputStream into) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(into)) {
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey() + ".json"));
                try (SequenceWriter rows = Json.MAPPER
                        .writerWithDefaultPrettyPrinter()
                        .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                        .writeValuesAsArray(zip)) {
                    sql.each(
                            row -> rows.write(Json.MAPPER.readTree(row)),
                            "select row_to_json(found) from (" + file.getValue() + ") found",
                            account.id());
                }
            }
            for (Stored version : sql.list(
                    Stored.class,
                    "select v.id, v.level_id, v.number from level_version v join level l on l.id = v.level_id where l.author_id = ?",
                    account.id())) {
                Versions.Texts texts = versions.texts(version.id()).orElseThrow();
                String name = "levels/" + version.levelId() + "-v" + version.number();
                add(zip, name + ".json", texts.content());
                add(zip, name + ".solution.json", texts.solution());
                for (byte[] art : sql.column(
                        byte[].class,
                        "select content from art_pack join art_file on sha256 = upload where version_id = ? order by status = 'ready' desc limit 1",
                        version.id())) {
                    zip.putNextEntry(new ZipEntry(name + ".art.zip"));
                    zip.write(art);
                }
            }
        }
    }

    private static void add(ZipOutputStream zip, String name, @Nullable String text) throws IOException {
        if (text != null) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(text.getBytes(UTF_8));
        }
    }
}
