package proofplay.service.games;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.api.verifier.ArtResponse;
import proofplay.api.verifier.PackageReport;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.packaged.Manifest;
import proofplay.service.storage.Rows;
import proofplay.service.verifier.PackageFiles;

/** Stored packages and their art. A package never changes. */
@Repository
public class PackageRepository implements PackageFiles {
    private final JdbcClient jdbc;

    PackageRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** All of a package but its bytes. */
    public record Stored(
            long id, PackageInfo info, List<PackageReport.Starter> starters, List<String> warnings, ArtPack art) {}

    /** Does nothing if it is stored already. */
    public void add(byte[] file, PackageReport report, ArtResponse art) {
        String hash = report.info().hash();
        jdbc.sql(
                        "insert into game_package (sha256, info, file, module, starters, warnings, art) values (?, ?::json, ?, ?, ?::json, ?::json, ?::json) on conflict do nothing")
                .params(
                        hash,
                        Json.write(report.info()),
                        file,
                        report.module(),
                        Json.write(report.starters()),
                        Json.write(Stream.concat(report.warnings().stream(), art.warnings().stream())
                                .toList()),
                        Json.write(art.pack()))
                .update();
        art.files()
                .forEach(
                        (name, content) -> jdbc.sql("insert into game_art_file values (?, ?, ?) on conflict do nothing")
                                .params(hash, name, content)
                                .update());
    }

    public Stored get(String hash) {
        return jdbc.sql("select id, info, starters, warnings, art from game_package where sha256 = ?")
                .param(hash)
                .query(Rows.of(Stored.class))
                .single();
    }

    public Optional<Stored> find(long id) {
        return jdbc.sql("select id, info, starters, warnings, art from game_package where id = ?")
                .param(id)
                .query(Rows.of(Stored.class))
                .optional();
    }

    @Override
    public byte[] file(String hash) {
        return jdbc.sql("select file from game_package where sha256 = ?")
                .param(hash)
                .query(byte[].class)
                .single();
    }

    /** Whether two packages have the same module, and manifests that play it alike. */
    public boolean haveSameRules(String one, String other) {
        return jdbc.sql("select count(distinct module) = 1 from game_package where sha256 in (?, ?)")
                        .params(one, other)
                        .query(Boolean.class)
                        .single()
                && manifest(one).playsLike(manifest(other));
    }

    private Manifest manifest(String hash) {
        return info(hash).orElseThrow().describe().manifest();
    }

    Optional<PackageInfo> info(String hash) {
        return jdbc.sql("select info from game_package where sha256 = ?")
                .param(hash)
                .query((row, index) -> Json.MAPPER.readValue(row.getString(1), PackageInfo.class))
                .optional();
    }

    byte[] module(String hash) {
        return jdbc.sql("select module from game_package where sha256 = ?")
                .param(hash)
                .query(byte[].class)
                .single();
    }

    Optional<byte[]> artFile(String hash, String file) {
        return jdbc.sql("select content from game_art_file where package = ? and sha256 = ?")
                .params(hash, file)
                .query(byte[].class)
                .optional();
    }
}
