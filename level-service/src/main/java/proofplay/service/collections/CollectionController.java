package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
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
import proofplay.api.LevelIds;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.LevelCollection;
import proofplay.rules.LevelInfo;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Making, describing and deleting collections. */
@RestController
@RequestMapping("/api/v1")
class CollectionController {
    private final Shelf shelf;
    private final Accounts accounts;
    private final Sql sql;

    CollectionController(Shelf shelf, Accounts accounts, Sql sql) {
        this.shelf = shelf;
        this.accounts = accounts;
        this.sql = sql;
    }

    @Allow(SIGNED_IN)
    @GetMapping("/me/collections")
    Page<LevelCollection> mine(@AuthenticationPrincipal Account caller, @RequestParam(defaultValue = "") String level) {
        return shelf.of(caller, true, LevelIds.parse(level).orElse(""));
    }

    @Allow(ANYONE)
    @GetMapping("/accounts/{name}/collections")
    Page<LevelCollection> shared(@PathVariable String name) {
        return shelf.of(accounts.require(name), false, "");
    }

    @Allow(ANYONE)
    @GetMapping("/collections/{collection}")
    LevelCollection collection(@AuthenticationPrincipal @Nullable Account caller, @PathVariable String collection) {
        return shelf.visible(collection, caller);
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PostMapping("/collections")
    @ResponseStatus(CREATED)
    LevelCollection create(@AuthenticationPrincipal Account caller, @RequestBody LevelCollection.Edit given) {
        return shelf.visible(
                shelf.create(caller, title(given), description(given), !Boolean.FALSE.equals(given.shared())), caller);
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/collections/{collection}")
    @ResponseStatus(NO_CONTENT)
    void change(
            @AuthenticationPrincipal Account caller,
            @PathVariable String collection,
            @RequestBody LevelCollection.Edit given) {
        sql.update(
                "update collection set title = ?, description = ?, shared = coalesce(?, shared) where id = ?",
                title(given),
                description(given),
                given.shared(),
                shelf.own(collection, caller).id());
    }

    @Transactional
    @Allow(SIGNED_IN)
    @DeleteMapping("/collections/{collection}")
    @ResponseStatus(NO_CONTENT)
    void delete(@AuthenticationPrincipal Account caller, @PathVariable String collection) {
        LevelCollection own = shelf.own(collection, caller);
        if (own.builtIn() != null) {
            throw new Refusal(CONFLICT, "Favourites and play-later can be emptied, but not deleted.");
        }
        sql.update("delete from collection where id = ?", own.id());
    }

    private static String title(LevelCollection.Edit given) {
        return Given.required("title", given.title(), LevelInfo.MAX_TITLE);
    }

    private static String description(LevelCollection.Edit given) {
        return Given.text("description", given.description(), 1000);
    }
}
