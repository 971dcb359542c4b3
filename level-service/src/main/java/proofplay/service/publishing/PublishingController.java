package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionSummary;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;

/** Uploading versions, and reading them back. */
@RestController
@RequestMapping("/api/v1")
class PublishingController {
    private final Publishing publishing;
    private final Visibility visibility;
    private final Versions versions;
    private final JdbcClient jdbc;

    record Accepted(@JsonUnwrapped VersionSummary stored, List<String> warnings) {}

    PublishingController(Publishing publishing, Visibility visibility, Versions versions, JdbcClient jdbc) {
        this.publishing = publishing;
        this.visibility = visibility;
        this.versions = versions;
        this.jdbc = jdbc;
    }

    @PostMapping(path = "/levels", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Accepted publish(
            @AuthenticationPrincipal Account caller,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution)
            throws IOException {
        Upload upload = read(level, solution, "");
        return new Accepted(publishing.create(caller, upload), upload.warnings());
    }

    @PostMapping(path = "/levels/{id}/versions", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Accepted publishVersion(
            @AuthenticationPrincipal Account caller,
            @PathVariable String id,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestPart(required = false) @Nullable String changelog)
            throws IOException {
        Upload upload = read(level, solution, Objects.toString(changelog, ""));
        return new Accepted(publishing.update(caller, id, upload), upload.warnings());
    }

    @GetMapping("/me/uploads")
    Page<VersionSummary> uploads(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        return page(paging, versions.ofAuthor(caller.id(), paging.after(0, Long.MAX_VALUE), paging.rows()));
    }

    @GetMapping("/levels/{id}/versions")
    Page<VersionSummary> versions(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @ParameterObject Paging paging) {
        StoredLevel level = visibility.level(id, caller);
        return page(
                paging,
                versions.ofLevel(level.id(), level.isBy(caller), paging.after(0, Long.MAX_VALUE), paging.rows()));
    }

    @GetMapping("/levels/{id}/versions/{n}")
    VersionSummary version(
            @AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        return visibility.version(id, n, caller).summary();
    }

    @GetMapping("/levels/{id}/versions/{n}/file")
    ResponseEntity<byte[]> file(
            @AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        LevelVersion version = visibility.version(id, n, caller);
        return tagged(version, MediaType.APPLICATION_JSON, version.content().getBytes(UTF_8));
    }

    @GetMapping("/levels/{id}/versions/{n}/thumbnail")
    ResponseEntity<byte[]> thumbnail(
            @AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        LevelVersion version = visibility.version(id, n, caller);
        return tagged(
                version,
                MediaType.IMAGE_PNG,
                jdbc.sql("select png from thumbnail where version_id = ?")
                        .param(version.id())
                        .query((row, index) -> row.getBytes(1))
                        .optional()
                        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "This version has no picture yet.")));
    }

    private static ResponseEntity<byte[]> tagged(LevelVersion version, MediaType type, byte[] body) {
        return ResponseEntity.ok()
                .eTag(version.summary().sha256())
                .cacheControl(CacheControl.noCache())
                .contentType(type)
                .body(body);
    }

    private static Page<VersionSummary> page(Paging paging, List<LevelVersion> rows) {
        return paging.page(rows, LevelVersion::summary, version -> String.valueOf(version.id()));
    }

    private static Upload read(MultipartFile level, @Nullable MultipartFile solution, String changelog)
            throws IOException {
        return Upload.read(
                BodyLimit.read(FileKind.LEVEL, level.getInputStream()),
                solution == null ? new byte[0] : BodyLimit.read(FileKind.SOLUTION, solution.getInputStream()),
                changelog);
    }
}
