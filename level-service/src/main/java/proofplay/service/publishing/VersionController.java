package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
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
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;

/** Reading versions, their files and their pictures. */
@RestController
@RequestMapping("/api/v1")
class VersionController {
    private final Visibility visibility;
    private final Versions versions;

    VersionController(Visibility visibility, Versions versions) {
        this.visibility = visibility;
        this.versions = versions;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/uploads")
    Page<VersionSummary> uploads(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        return versions.ofAuthor(caller, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions")
    Page<VersionSummary> versions(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @ParameterObject Paging paging) {
        StoredLevel level = visibility.level(id, caller);
        return versions.ofLevel(level.id(), level.isOpenTo(caller), paging);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}")
    VersionSummary version(
            @AuthenticationPrincipal @Nullable Account caller, @PathVariable String id, @PathVariable int n) {
        return visibility.version(id, n, caller).summary();
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/file")
    ResponseEntity<byte[]> file(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            WebRequest request) {
        LevelVersion version = visibility.version(id, n, caller);
        return tagged(
                request,
                version.summary().sha256(),
                MediaType.APPLICATION_JSON,
                () -> versions.texts(version).content().getBytes(UTF_8));
    }

    @Allow(SIGNED_IN)
    @GetMapping(path = "/levels/{id}/versions/{n}/solution", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] solution(@AuthenticationPrincipal Account caller, @PathVariable String id, @PathVariable int n) {
        StoredLevel level = visibility.level(id, caller);
        if (!level.isOpenTo(caller)) {
            throw new Refusal(FORBIDDEN, "The solution that proved a level is for its author and moderators.");
        }
        return Optional.ofNullable(
                        versions.texts(visibility.version(level, n, caller)).solution())
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This version has no solution."))
                .getBytes(UTF_8);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/thumbnail")
    ResponseEntity<byte[]> thumbnail(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            WebRequest request) {
        Versions.Picture picture = versions.picture(visibility.version(id, n, caller));
        return tagged(request, picture.tag(), MediaType.IMAGE_PNG, picture.png());
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/changes")
    ResponseEntity<byte[]> changes(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String id,
            @PathVariable int n,
            @RequestParam int from,
            WebRequest request) {
        LevelVersion before = visibility.version(id, from, caller);
        LevelVersion after = visibility.version(id, n, caller);
        return tagged(
                request,
                before.summary().sha256() + after.summary().sha256(),
                MediaType.IMAGE_PNG,
                () -> ChangePicture.of(versions.thumbnail(before), versions.thumbnail(after)));
    }

    /** A cache must ask again at every use, so that hiding a level takes effect at once. */
    private static ResponseEntity<byte[]> tagged(
            WebRequest request, String tag, MediaType type, Supplier<byte[]> body) {
        boolean known = Objects.toString(request.getHeader(HttpHeaders.IF_NONE_MATCH), "")
                .contains('"' + tag + '"');
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(known ? HttpStatus.NOT_MODIFIED : HttpStatus.OK)
                .eTag(tag)
                .cacheControl(CacheControl.noCache().cachePrivate());
        return known ? answer.build() : answer.contentType(type).body(body.get());
    }
}
