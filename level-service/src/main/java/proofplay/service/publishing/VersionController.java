package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.NOT_MODIFIED;
import static org.springframework.http.HttpStatus.OK;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.FileBody;
import proofplay.service.http.Paging;

/** Reading versions, their files and their pictures. */
@RestController
@RequestMapping("/api/v1")
class VersionController {
    private final LevelFinder finder;
    private final VersionReading reading;

    VersionController(LevelFinder finder, VersionReading reading) {
        this.finder = finder;
        this.reading = reading;
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/me/uploads")
    Page<VersionSummary> uploads(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return reading.uploadsOf(caller, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions")
    Page<VersionSummary> versions(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Integer publishedBefore,
            @ParameterObject Paging paging) {
        LevelView level = finder.level(id, caller);
        return publishedBefore == null
                ? reading.versionsOf(level, caller, paging)
                : reading.publishedBefore(level, publishedBefore, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}")
    VersionSummary version(
            @AuthenticationPrincipal @Nullable Caller caller, @PathVariable String id, @PathVariable int n) {
        return finder.version(id, n, caller).summary();
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/file")
    @FileBody("application/json")
    ResponseEntity<byte[]> levelFile(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            WebRequest request) {
        return send(reading.file(finder.version(id, n, caller)), MediaType.APPLICATION_JSON, request);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping(path = "/levels/{id}/versions/{n}/solution", produces = MediaType.APPLICATION_JSON_VALUE)
    @FileBody("application/json")
    byte[] solution(@AuthenticationPrincipal Caller caller, @PathVariable String id, @PathVariable int n) {
        return reading.solution(id, n, caller).getBytes(UTF_8);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/thumbnail")
    @FileBody("image/png")
    ResponseEntity<byte[]> thumbnail(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            WebRequest request) {
        return send(reading.thumbnail(finder.version(id, n, caller)), MediaType.IMAGE_PNG, request);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/small-thumbnail")
    @FileBody("image/jpeg")
    ResponseEntity<byte[]> smallThumbnail(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            WebRequest request) {
        return send(reading.smallThumbnail(finder.version(id, n, caller)), MediaType.IMAGE_JPEG, request);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/changes")
    @FileBody("image/png")
    ResponseEntity<byte[]> changes(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam int from,
            WebRequest request) {
        return send(
                reading.changes(finder.version(id, from, caller), finder.version(id, n, caller)),
                MediaType.IMAGE_PNG,
                request);
    }

    /** A cache must ask again at every use, so that hiding a level takes effect at once. */
    private static ResponseEntity<byte[]> send(VersionReading.Download download, MediaType type, WebRequest request) {
        boolean known = Objects.toString(request.getHeader(HttpHeaders.IF_NONE_MATCH), "")
                .contains('"' + download.tag() + '"');
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(known ? NOT_MODIFIED : OK)
                .eTag(download.tag())
                .cacheControl(CacheControl.noCache().cachePrivate());
        return known
                ? answer.build()
                : answer.contentType(type).body(download.content().get());
    }
}
