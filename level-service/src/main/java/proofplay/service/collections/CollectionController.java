package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CREATED;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Making, describing and deleting collections. */
@RestController
@RequestMapping("/api/v1")
class CollectionController {
    private final CollectionReading reading;
    private final CollectionEditing editing;

    CollectionController(CollectionReading reading, CollectionEditing editing) {
        this.reading = reading;
        this.editing = editing;
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/me/collections")
    Page<LevelCollection> ownCollections(
            @AuthenticationPrincipal Caller caller, @RequestParam(defaultValue = "") String level) {
        return new Page<>(reading.own(caller, level), null);
    }

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}/collections")
    Page<LevelCollection> shared(@PathVariable String name) {
        return new Page<>(reading.sharedBy(name), null);
    }

    @Allow(ANYONE)
    @GetMapping("/collections")
    Page<SharedCollection> sharedCollections(@ParameterObject Paging paging) {
        return reading.shared(paging);
    }

    @Allow(ANYONE)
    @GetMapping("/collections/{collection}")
    LevelCollection collection(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String collection) {
        return reading.visible(collection, caller);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PostMapping("/collections")
    @ResponseStatus(CREATED)
    LevelCollection create(
            @AuthenticationPrincipal Caller caller,
            @RequestBody LevelCollection.Edit given,
            @RequestParam(defaultValue = "") String source) {
        return editing.create(caller, given, source);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/me/collection-sources")
    Page<CollectionSource> collectionSources(@AuthenticationPrincipal Caller caller) {
        return new Page<>(reading.sources(caller), null);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping("/collections/{collection}/source")
    @ResponseStatus(NO_CONTENT)
    void setCollectionSource(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String collection,
            @RequestBody CollectionSource.NewSource given) {
        editing.setSource(caller, collection, Input.present("source", given.source()));
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping("/collections/{collection}")
    @ResponseStatus(NO_CONTENT)
    void changeCollection(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String collection,
            @RequestBody LevelCollection.Edit given) {
        editing.describe(caller, collection, given);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/collections/{collection}")
    @ResponseStatus(NO_CONTENT)
    void deleteCollection(@AuthenticationPrincipal Caller caller, @PathVariable String collection) {
        editing.delete(caller, collection);
    }
}
