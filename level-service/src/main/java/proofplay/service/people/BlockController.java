package proofplay.service.people;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.BlockedMember;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Blocking, which even a suspended account may do. */
@RestController
@RequestMapping("/api/v1/me/blocks")
class BlockController {
    private final Blocks blocks;

    BlockController(Blocks blocks) {
        this.blocks = blocks;
    }

    @Allow(SIGNED_IN)
    @GetMapping
    Page<BlockedMember> blocked(@AuthenticationPrincipal Caller caller) {
        return new Page<>(blocks.by(caller), null);
    }

    @Allow(SIGNED_IN)
    @RateLimited(Limit.EDITS)
    @PutMapping("/{name}")
    @ResponseStatus(NO_CONTENT)
    void block(@AuthenticationPrincipal Caller caller, @PathVariable String name) {
        blocks.block(caller, name);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/{name}")
    @ResponseStatus(NO_CONTENT)
    void unblock(@AuthenticationPrincipal Caller caller, @PathVariable String name) {
        blocks.unblock(caller, name);
    }
}
