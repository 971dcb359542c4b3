package proofplay.service.art;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_MODIFIED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.OK;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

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
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Refusal;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** A version's art. Every route goes through its level, so art is seen only by those who may see that. */
@RestController
@RequestMapping("/api/v1/levels/{id}/versions/{n}/art")
class ArtController {
    /** A hash never names other content. Private, because a shared cache would go on serving what has been hidden. */
    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final Visibility visibility;
    private final ArtStore store;
    private final Attaching attaching;

    ArtController(Visibility visibility, ArtStore store, Attaching attaching) {
        this.visibility = visibility;
        this.store = store;
        this.attaching = attaching;
    }

    @Allow(ANYONE)
    @GetMapping
    ArtPack pack(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        return store.shown(visibility.version(id, n, caller).id());
    }

    @Allow(ANYONE)
    @GetMapping("/files/{hash}")
    ResponseEntity<byte[]> file(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @PathVariable String hash,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, defaultValue = "") String known) {
        StoredLevel level = visibility.level(id, caller);
        long version = visibility.version(level, n, caller).id();
        if (!hash.matches("[0-9a-f]{64}") || !store.serves(version, hash, level.isOpenTo(caller))) {
            throw Refusal.noSuch("such file in this version's art");
        }
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(known.contains(hash) ? NOT_MODIFIED : OK)
                .eTag(hash)
                .cacheControl(FOR_EVER);
        if (known.contains(hash)) {
            return answer.build();
        }
        byte[] content = store.content(hash).orElseThrow(() -> Refusal.noSuch("such file any more"));
        boolean png = content[0] == (byte) 0x89;
        return answer.contentType(png ? MediaType.IMAGE_PNG : MediaType.APPLICATION_OCTET_STREAM)
                .body(content);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/status")
    ArtStatus status(@AuthenticationPrincipal Account caller, @PathVariable String id, @PathVariable int n) {
        StoredLevel level = visibility.level(id, caller);
        if (!level.isOpenTo(caller)) {
            throw new Refusal(FORBIDDEN, "The status of a level's art is for its author and moderators.");
        }
        return store.status(level.id(), visibility.version(level, n, caller).id());
    }

    /** The body is a ZIP archive. With none, {@code from} names the version whose art to take. */
    @Allow(value = MEMBER, limits = Limit.UPLOADS)
    @PutMapping
    @ResponseStatus(ACCEPTED)
    ArtStatus attach(
            @AuthenticationPrincipal Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam(required = false) @Nullable Integer from,
            InputStream body)
            throws IOException {
        visibility.level(id, caller).requireAuthor(caller, "change the art of");
        byte[] zip = BodyLimit.read(body, ArtPack.MAX_BYTES, ArtPack.TOO_LARGE);
        if (zip.length == 0 && from != null) {
            zip = store.upload(visibility.version(id, from, caller).id())
                    .orElseThrow(() -> Refusal.noSuch("art on version " + from));
        }
        if (zip.length == 0) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The body must be the art pack, as a ZIP archive.");
        }
        return attaching.attach(caller, id, n, zip);
    }

    @Allow(value = MEMBER, limits = Limit.EDITS)
    @DeleteMapping
    @ResponseStatus(NO_CONTENT)
    void detach(@AuthenticationPrincipal Account caller, @PathVariable String id, @PathVariable int n) {
        attaching.detach(caller, id, n);
    }
}
