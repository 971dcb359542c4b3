package proofplay.service.collections;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Stage;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ids.CollectionItemId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** The levels in a collection, and their order. */
@RestController
@RequestMapping("/api/v1/collections/{collection}")
class ItemController {
    private final CollectionReading reading;
    private final CollectionEditing editing;
    private final Progress progress;
    private final Tallies tallies;

    ItemController(CollectionReading reading, CollectionEditing editing, Progress progress, Tallies tallies) {
        this.reading = reading;
        this.editing = editing;
        this.progress = progress;
        this.tallies = tallies;
    }

    @Allow(ANYONE)
    @GetMapping("/items")
    Page<LevelCollection.Item> items(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String collection,
            @ParameterObject Paging paging) {
        return reading.items(collection, caller, paging);
    }

    @Allow(ANYONE)
    @GetMapping("/progress")
    Page<Stage> progress(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String collection) {
        return new Page<>(progress.in(collection, caller), null);
    }

    @Allow(ANYONE)
    @GetMapping("/tally")
    CollectionTally collectionTally(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String collection) {
        return tallies.of(collection, caller);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping("/levels")
    @ResponseStatus(NO_CONTENT)
    void lead(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String collection,
            @RequestBody LevelCollection.Lead given) {
        editing.lead(caller, collection, Input.present("levels", given.levels()));
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping("/levels/{id}")
    @ResponseStatus(NO_CONTENT)
    void add(@AuthenticationPrincipal Caller caller, @PathVariable String collection, @PathVariable String id) {
        editing.add(caller, collection, id);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @DeleteMapping("/levels/{id}")
    @ResponseStatus(NO_CONTENT)
    void removeLevel(@AuthenticationPrincipal Caller caller, @PathVariable String collection, @PathVariable String id) {
        editing.removeLevel(caller, collection, id);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @DeleteMapping("/items/{item}")
    @ResponseStatus(NO_CONTENT)
    void removeItem(@AuthenticationPrincipal Caller caller, @PathVariable String collection, @PathVariable long item) {
        editing.removeItem(caller, collection, new CollectionItemId(item));
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping("/items/{item}")
    @ResponseStatus(NO_CONTENT)
    void move(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String collection,
            @PathVariable long item,
            @RequestBody LevelCollection.Move move) {
        editing.move(caller, collection, new CollectionItemId(item), move.position());
    }
}
