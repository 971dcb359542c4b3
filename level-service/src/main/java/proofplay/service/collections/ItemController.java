package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.LevelIds;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.LevelCollection;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Visibility;
import proofplay.service.ranking.Cards;

/** The levels in a collection, and their order. Positions run from 1 with no holes. */
@RestController
@RequestMapping("/api/v1/collections/{collection}")
class ItemController {
    private static final int MOST = 500;

    private final Shelf shelf;
    private final Visibility visibility;
    private final Cards cards;
    private final Sql sql;

    ItemController(Shelf shelf, Visibility visibility, Cards cards, Sql sql) {
        this.shelf = shelf;
        this.visibility = visibility;
        this.cards = cards;
        this.sql = sql;
    }

    private record Row(long id, int position, String level, long serial) {}

    /** An unlisted level shows only to the collection's owner, who knew its id. */
    @Allow(ANYONE)
    @GetMapping("/items")
    Page<LevelCollection.Item> items(
            @AuthenticationPrincipal @Nullable Account caller,
            @PathVariable String collection,
            @ParameterObject Paging paging) {
        LevelCollection found = shelf.visible(collection, caller);
        boolean own = caller != null && caller.username().equals(found.owner());
        List<Row> rows =
                sql.list(Row.class, """
    select i.id, i.position, coalesce(l.id, '') as level, coalesce(l.serial, 0) as serial from collection_item i
        left join level l on l.id = i.level_id and (l.listed or (? and l.reachable) or l.author_id = ?)
    where i.collection_id = ? and i.position > ? order by i.position limit ?""", own, Account.idOf(caller), found.id(), paging.after(0, 0), paging.rows());
        Map<String, LevelSummary> levels = cards
                .of(rows.stream().map(Row::serial).toList(), caller)
                .stream()
                .collect(Collectors.toMap(LevelSummary::id, level -> level));
        return paging.page(
                rows,
                row -> new LevelCollection.Item(row.id(), row.position(), levels.get(row.level())),
                Row::position);
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/levels/{id}")
    @ResponseStatus(NO_CONTENT)
    void add(@AuthenticationPrincipal Account caller, @PathVariable String collection, @PathVariable String id) {
        LevelCollection own = shelf.own(collection, caller);
        int added = sql.update(
                "insert into collection_item (collection_id, level_id, position) values (?, ?, ?) on conflict do nothing",
                own.id(),
                visibility.level(id, caller).id(),
                own.size() + 1);
        if (own.size() + added > MOST) {
            throw new Refusal(CONFLICT, "A collection holds at most " + MOST + " levels.");
        }
    }

    @Transactional
    @Allow(SIGNED_IN)
    @DeleteMapping("/levels/{id}")
    @ResponseStatus(NO_CONTENT)
    void removeLevel(
            @AuthenticationPrincipal Account caller, @PathVariable String collection, @PathVariable String id) {
        remove(shelf.own(collection, caller), "level_id", LevelIds.parse(id).orElse(""));
    }

    @Transactional
    @Allow(SIGNED_IN)
    @DeleteMapping("/items/{item}")
    @ResponseStatus(NO_CONTENT)
    void removeItem(@AuthenticationPrincipal Account caller, @PathVariable String collection, @PathVariable long item) {
        remove(shelf.own(collection, caller), "id", item);
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping("/items/{item}")
    @ResponseStatus(NO_CONTENT)
    void move(
            @AuthenticationPrincipal Account caller,
            @PathVariable String collection,
            @PathVariable long item,
            @RequestBody LevelCollection.Move move) {
        LevelCollection own = shelf.own(collection, caller);
        int from = sql.value(
                        Integer.class,
                        "select position from collection_item where collection_id = ? and id = ?",
                        own.id(),
                        item)
                .orElseThrow(() -> Refusal.noSuch("such item in this collection"));
        if (move.position() < 1 || move.position() > own.size()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The position must be from 1 to " + own.size() + ".");
        }
        sql.update("""
    update collection_item set position = case when position = :from then :to when :to < :from then position + 1 else position - 1 end
    where collection_id = :id and position between symmetric :from and :to""", Map.of("id", own.id(), "from", from, "to", move.position()));
    }

    private void remove(LevelCollection own, String column, Object value) {
        sql.value(
                        Integer.class,
                        "delete from collection_item where collection_id = ? and " + column + " = ? returning position",
                        own.id(),
                        value)
                .ifPresent(position -> sql.update(
                        "update collection_item set position = position - 1 where collection_id = ? and position > ?",
                        own.id(),
                        position));
    }
}
