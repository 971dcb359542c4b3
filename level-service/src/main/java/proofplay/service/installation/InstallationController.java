package proofplay.service.installation;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ADMIN;

import java.io.IOException;
import java.io.InputStream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.games.PackageInfo;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.FileBody;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** The admins' routes for outside games. */
@RestController
@RequestMapping("/api/v1/admin/games")
class InstallationController {
    private final Installation installation;
    private final PackageChecks checks;

    InstallationController(Installation installation, PackageChecks checks) {
        this.installation = installation;
        this.checks = checks;
    }

    @Allow(ADMIN)
    @GetMapping
    Page<GameStatus> installedGames() {
        return new Page<>(installation.all(), null);
    }

    /** The body is a package's file. */
    @Allow(ADMIN)
    @RateLimited(Limit.TESTS)
    @PostMapping
    @FileBody("application/zip")
    GameStatus installGame(@AuthenticationPrincipal Caller caller, InputStream body) throws IOException {
        byte[] file = BodyLimit.read(body, PackageInfo.MAX_BYTES, PackageInfo.TOO_LARGE);
        return installation.install(caller, checks.check(file));
    }

    @Allow(ADMIN)
    @PutMapping("/{game}")
    @ResponseStatus(NO_CONTENT)
    void switchGame(
            @AuthenticationPrincipal Caller caller, @PathVariable String game, @RequestBody GameStatus.Switch given) {
        installation.setEnabled(caller, game, Input.present("enabled", given.enabled()));
    }

    @Allow(ADMIN)
    @GetMapping("/{game}/upgrade/changes")
    Page<GameStatus.ChangedVerdict> upgradeChanges(@PathVariable String game, @ParameterObject Paging paging) {
        return installation.changes(game, paging);
    }

    @Allow(ADMIN)
    @PutMapping("/{game}/upgrade/{rules}")
    @ResponseStatus(NO_CONTENT)
    void confirmUpgrade(@AuthenticationPrincipal Caller caller, @PathVariable String game, @PathVariable String rules) {
        installation.confirm(caller, game, rules);
    }

    @Allow(ADMIN)
    @DeleteMapping("/{game}/upgrade")
    @ResponseStatus(NO_CONTENT)
    void discardUpgrade(@AuthenticationPrincipal Caller caller, @PathVariable String game) {
        installation.discard(caller, game);
    }
}
