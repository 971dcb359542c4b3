package proofplay.service.games;

import static org.springframework.http.HttpStatus.NOT_MODIFIED;
import static proofplay.service.access.Authority.ANYONE;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import proofplay.api.wire.Page;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.Games;
import proofplay.service.access.Allow;
import proofplay.service.http.FileBody;

/** The site's games, and the packages that clients play them by. */
@RestController
@RequestMapping("/api/v1")
class GameController {
    private final InstalledGames games;
    private final PackageDownloads packages;

    GameController(InstalledGames games, PackageDownloads packages) {
        this.games = games;
        this.packages = packages;
    }

    @Allow(ANYONE)
    @GetMapping("/games")
    Page<GameInfo> games() {
        return new Page<>(
                Stream.concat(Games.all().stream().map(game -> GameInfo.of(game, true, null)), games.current().stream())
                        .toList(),
                null);
    }

    @Allow(ANYONE)
    @GetMapping("/game-packages/{rules}")
    PackageInfo gamePackage(@PathVariable String rules) {
        return packages.info(rules);
    }

    @Allow(ANYONE)
    @GetMapping("/game-packages/{rules}/module")
    @FileBody("application/wasm")
    ResponseEntity<byte[]> gameModule(@PathVariable String rules, WebRequest request) {
        return code(rules, request, "application/wasm", packages.module(rules));
    }

    @Allow(ANYONE)
    @GetMapping("/game-packages/{rules}/file")
    @FileBody("application/zip")
    ResponseEntity<byte[]> gameFile(@PathVariable String rules, WebRequest request) {
        return code(rules, request, "application/zip", packages.file(rules));
    }

    @Allow(ANYONE)
    @GetMapping("/game-packages/{rules}/art")
    ArtPack gameArt(@PathVariable String rules) {
        return packages.art(rules);
    }

    @Allow(ANYONE)
    @GetMapping("/game-packages/{rules}/art/files/{hash}")
    @FileBody("application/octet-stream")
    ResponseEntity<byte[]> gameArtFile(@PathVariable String rules, @PathVariable String hash) {
        byte[] content = packages.artFile(rules, hash);
        return ResponseEntity.ok()
                .cacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable())
                .contentType(content[0] == (byte) 0x89 ? MediaType.IMAGE_PNG : MediaType.APPLICATION_OCTET_STREAM)
                .body(content);
    }

    /** A cache must ask each time, so that turning the game off holds. */
    private static ResponseEntity<byte[]> code(String hash, WebRequest request, String type, Supplier<byte[]> content) {
        boolean unchanged = request.checkNotModified(hash);
        ResponseEntity.BodyBuilder answer =
                ResponseEntity.status(unchanged ? NOT_MODIFIED : HttpStatus.OK).cacheControl(CacheControl.noCache());
        return unchanged
                ? answer.build()
                : answer.contentType(MediaType.parseMediaType(type)).body(content.get());
    }
}
