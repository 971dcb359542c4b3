package proofplay.service.art;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.NOT_MODIFIED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.OK;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.FileBody;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** A version's art. Every route goes through its level, so art is seen only by those who may see that. */
@RestController
@RequestMapping("/api/v1/levels/{id}/versions/{n}/art")
class ArtController {
    /** A hash never names other content. Private, because a shared cache would go on serving what has been hidden. */
    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final LevelFinder levels;
    private final ArtReading reading;
    private final ArtUploads uploads;

    ArtController(LevelFinder levels, ArtReading reading, ArtUploads uploads) {
        this.levels = levels;
        this.reading = reading;
        this.uploads = uploads;
    }

    @Allow(ANYONE)
    @GetMapping
    ArtPack pack(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String id, @PathVariable int n) {
        return reading.pack(levels.version(id, n, caller));
    }

    @Allow(ANYONE)
    @GetMapping("/files/{hash}")
    @FileBody("application/octet-stream")
    ResponseEntity<byte[]> artFile(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            @PathVariable String hash,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, defaultValue = "") String known) {
        reading.requireImage(levels.version(id, n, caller), hash, caller);
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(known.contains(hash) ? NOT_MODIFIED : OK)
                .eTag(hash)
                .cacheControl(FOR_EVER);
        if (known.contains(hash)) {
            return answer.build();
        }
        byte[] content = reading.content(hash);
        boolean png = content[0] == (byte) 0x89;
        return answer.contentType(png ? MediaType.IMAGE_PNG : MediaType.APPLICATION_OCTET_STREAM)
                .body(content);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/status")
    ArtStatus artStatus(@AuthenticationPrincipal Caller caller, @PathVariable String id, @PathVariable int n) {
        return reading.status(id, n, caller);
    }

    /** The body is a ZIP archive. With none, {@code from} names the version whose art to take. */
    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.UPLOADS)
    @PutMapping
    @FileBody("application/zip")
    @ResponseStatus(ACCEPTED)
    ArtStatus attach(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(required = false) @Nullable Integer from,
            InputStream body)
            throws IOException {
        // Before the body is read, since that can be large.
        ArtUploads.requireAuthor(levels.level(id, caller), caller);
        byte[] zip = BodyLimit.read(body, ArtPack.MAX_BYTES, ArtPack.TOO_LARGE);
        return uploads.attach(
                caller,
                id,
                n,
                zip.length == 0 && from != null ? reading.archive(levels.version(id, from, caller)) : zip);
    }

    @Allow(MEMBER)
    @RateLimited(Limit.EDITS)
    @DeleteMapping
    @ResponseStatus(NO_CONTENT)
    void detach(@AuthenticationPrincipal Caller caller, @PathVariable String id, @PathVariable int n) {
        uploads.detach(caller, id, n);
    }
}
