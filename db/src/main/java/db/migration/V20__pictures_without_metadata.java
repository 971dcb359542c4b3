package db.migration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import proofplay.api.pictures.PictureArchives;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Takes the metadata out of stored pictures, archives and packages, and saves a package's texts as UTF-8. A file is named by its hash, so one that
 * changes gets a new name everywhere, and its old name goes on leading to it.
 */
public final class V20__pictures_without_metadata extends BaseJavaMigration {
    private static final JsonMapper JSON = new JsonMapper();

    private static final String SCHEMA = """
            -- The hash of the archive as it was sent. That in "upload" is the stored one's, which has no metadata once the pack is ready.
            alter table art_pack add column sent_as text;
            update art_pack set sent_as = upload;
            create table art_file_alias (
                alias text primary key,
                sha256 text not null references art_file on delete cascade
            );
            create index art_file_alias_file on art_file_alias (sha256)""";

    /** Deleting a file's last use deletes the file. */
    private static final String MOVE_USES = """
            with gone as (delete from art_pack_file where sha256 = ? returning pack_id, served)
            insert into art_pack_file select pack_id, ?, served from gone on conflict do nothing""";

    /** The row keeps its id, which jobs name. A copy under the old hash answers the clients that still know that one. */
    private static final String RENAME_PACKAGE = """
            with renamed as (
                update game_package set sha256 = ?, info = replace(info::text, ?, ?)::json where sha256 = ? returning *)
            insert into game_package (sha256, info, file, module, starters, warnings, art)
            select ?, ?::json, file, module, starters, warnings, art from renamed""";

    private static final String PACKAGE_REFERENCES = """
            select format('update %s set %I = ? where %I = ?', conrelid::regclass, a.attname, a.attname)
            from pg_constraint join pg_attribute a on a.attrelid = conrelid and a.attnum = conkey[1]
                join pg_attribute key on key.attrelid = confrelid and key.attnum = confkey[1]
            where confrelid = 'game_package'::regclass and key.attname = 'sha256' and conrelid <> 'game_art_file'::regclass""";

    /** A file's hash and size once it is clean. */
    private record Cleaned(String hash, int bytes) {}

    @Override
    public void migrate(Context context) throws SQLException {
        Connection database = context.getConnection();
        try (Statement statement = database.createStatement()) {
            statement.execute(SCHEMA);
        }
        Map<String, Cleaned> done = new HashMap<>();
        for (long pack : column(database, Long.class, "select id from art_pack where status = 'ready' order by id")) {
            cleanPack(database, pack, done);
        }
        for (String hash : column(database, String.class, "select sha256 from game_package order by id")) {
            cleanPackage(database, hash);
        }
    }

    /** An upload that still waits for its check is cleaned by that. */
    private static void cleanPack(Connection database, long pack, Map<String, Cleaned> done) throws SQLException {
        JsonNode manifest = json(database, "select manifest::text from art_pack where id = ?", pack);
        for (ObjectNode variant : variants(manifest)) {
            String hash = variant.get("sha256").asString();
            if (!done.containsKey(hash)) {
                Cleaned cleaned = replace(database, hash, StoredArt.picture(artFile(database, hash)));
                done.put(hash, cleaned);
                if (!cleaned.hash().equals(hash)) {
                    update(database, "insert into art_file_alias values (?, ?)", hash, cleaned.hash());
                }
            }
            Optional.ofNullable(done.get(hash)).ifPresent(cleaned -> rename(variant, cleaned));
        }
        update(database, "update art_pack set manifest = ?::json where id = ?", manifest.toString(), pack);
        for (String upload : column(
                database, String.class, "select upload from art_pack where id = ? and upload is not null", pack)) {
            if (!done.containsKey(upload)) {
                Cleaned cleaned = replace(database, upload, StoredArt.archive(artFile(database, upload), manifest));
                done.put(cleaned.hash(), cleaned);
                update(database, "update art_pack set upload = ? where upload = ?", cleaned.hash(), upload);
            }
        }
    }

    private static Cleaned replace(Connection database, String hash, byte[] content) throws SQLException {
        Cleaned cleaned = new Cleaned(sha256(content), content.length);
        if (!cleaned.hash().equals(hash)) {
            update(database, "insert into art_file values (?, ?) on conflict do nothing", cleaned.hash(), content);
            update(database, MOVE_USES, hash, cleaned.hash());
        }
        return cleaned;
    }

    private static void cleanPackage(Connection database, String hash) throws SQLException {
        JsonNode art = json(database, "select art::text from game_package where sha256 = ?", hash);
        for (ObjectNode variant : variants(art)) {
            String old = variant.get("sha256").asString();
            String where = " where package = ? and sha256 = ?";
            byte[] content = StoredArt.picture(bytes(database, "select content from game_art_file" + where, hash, old));
            Cleaned cleaned = new Cleaned(sha256(content), content.length);
            update(database, "update game_art_file set content = ?" + where, content, hash, old);
            update(
                    database,
                    "insert into game_art_file values (?, ?, ?) on conflict do nothing",
                    hash,
                    cleaned.hash(),
                    content);
            rename(variant, cleaned);
        }
        JsonNode info = json(database, "select info::text from game_package where sha256 = ?", hash);
        JsonNode starters = json(database, "select starters::text from game_package where sha256 = ?", hash);
        byte[] stored = bytes(database, "select file from game_package where sha256 = ?", hash);
        byte[] file = PictureArchives.rewrite(
                PictureArchives.gamePackage(stored, zip -> StoredArt.archive(zip, art)),
                (name, content) ->
                        Optional.of(StoredArt.isUtf8(content) ? content : asUtf8(name, content, info, starters)));
        update(
                database,
                "update game_package set file = ?, art = ?::json where sha256 = ?",
                file,
                art.toString(),
                hash);
        if (!Arrays.equals(file, stored)) {
            renamePackage(database, hash, sha256(file), info);
        }
    }

    /** The site kept each text as it read it, so no encoding has to be found again. */
    private static byte[] asUtf8(String name, byte[] content, JsonNode info, JsonNode starters) {
        if (name.equals("game.yaml")) {
            return info.get("manifest").toString().getBytes(UTF_8);
        }
        for (JsonNode starter : starters) {
            String stem = "levels/" + starter.get("name").asString();
            if (name.equals(stem + ".solution.json")) {
                return starter.get("solution").asString().getBytes(UTF_8);
            } else if (List.of(stem + ".yaml", stem + ".yml", stem + ".json").contains(name)) {
                return starter.get("level").asString().getBytes(UTF_8);
            }
        }
        return content;
    }

    /** Two packages that differed only in their metadata become one. */
    private static void renamePackage(Connection database, String old, String hash, JsonNode info) throws SQLException {
        if (column(database, Long.class, "select id from game_package where sha256 = ?", hash)
                .isEmpty()) {
            update(database, RENAME_PACKAGE, hash, old, hash, old, old, info.toString());
        }
        update(
                database,
                "insert into game_art_file select ?, sha256, content from game_art_file where package = ? on conflict do nothing",
                hash,
                old);
        for (String reference : column(database, String.class, PACKAGE_REFERENCES)) {
            update(database, reference, hash, old);
        }
    }

    /** Those that the server made have no metadata. */
    private static List<ObjectNode> variants(JsonNode manifest) {
        return manifest.path("images")
                .valueStream()
                .flatMap(image -> image.path("variants").valueStream())
                .filter(variant -> !variant.path("derived").asBoolean(false))
                .map(ObjectNode.class::cast)
                .toList();
    }

    private static void rename(ObjectNode variant, Cleaned cleaned) {
        variant.put("sha256", cleaned.hash()).put("bytes", cleaned.bytes());
    }

    private static byte[] artFile(Connection database, String hash) throws SQLException {
        return bytes(database, "select content from art_file where sha256 = ?", hash);
    }

    private static byte[] bytes(Connection database, String query, Object... values) throws SQLException {
        return column(database, byte[].class, query, values).getFirst();
    }

    private static JsonNode json(Connection database, String query, Object key) throws SQLException {
        return JSON.readTree(column(database, String.class, query, key).getFirst());
    }

    private static <T> List<T> column(Connection database, Class<T> type, String query, Object... values)
            throws SQLException {
        try (PreparedStatement statement = prepare(database, query, values);
                ResultSet rows = statement.executeQuery()) {
            List<T> column = new ArrayList<>();
            while (rows.next()) {
                column.add(type.cast(rows.getObject(1)));
            }
            return column;
        }
    }

    private static void update(Connection database, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(database, sql, values)) {
            statement.execute();
        }
    }

    private static PreparedStatement prepare(Connection database, String sql, Object... values) throws SQLException {
        PreparedStatement statement = database.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
