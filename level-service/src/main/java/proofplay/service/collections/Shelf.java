package proofplay.service.collections;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;

import java.security.SecureRandom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.LevelIds;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.LevelCollection;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** Finds and makes collections. */
@Component
class Shelf {
    private static final int MOST = 100;
    private static final String SELECT = """
    select c.id, a.username as owner, c.title, c.description, c.shared, c.built_in,
        (select count(*) from collection_item where collection_id = c.id) as size,
        exists (select from collection_item where collection_id = c.id and level_id = ?) as holds
    from collection c join account a on a.id = c.owner_id
    """;

    private final Sql sql;

    Shelf(Sql sql) {
        this.sql = sql;
    }

    private final SecureRandom random = new SecureRandom();

    @EventListener
    void furnish(Accounts.Registered event) {
        insert(event.account(), LevelCollection.FAVOURITES, "Favourites", "", false);
        insert(event.account(), LevelCollection.PLAY_LATER, "Play later", "", false);
    }

    String create(Account owner, String title, String description, boolean shared) {
        sql.lock("collections of " + owner.id());
        if (sql.number("select count(*) from collection where owner_id = ?", owner.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You have " + MOST + " collections, which is the limit.");
        }
        return insert(owner.id(), null, title, description, shared);
    }

    /** An account's collections, each saying whether it holds {@code level}. A banned account shares none. */
    Page<LevelCollection> of(Account owner, boolean privateToo, String level) {
        return new Page<>(
                sql.list(
                        LevelCollection.class,
                        SELECT + "where c.owner_id = ? and (? or (c.shared and not a.banned)) order by c.created_at",
                        level,
                        owner.id(),
                        privateToo),
                null);
    }

    LevelCollection visible(String id, @Nullable Account caller) {
        long me = Account.idOf(caller);
        return sql.first(
                        LevelCollection.class,
                        SELECT
                                + "where (c.id = ? and (c.owner_id = ? or (c.shared and not a.banned))) or (c.owner_id = ? and c.built_in = ?)",
                        "",
                        LevelIds.parse(id).orElse(""),
                        me,
                        me,
                        Given.text("id", id, 200))
                .orElseThrow(() -> Refusal.noSuch("collection with this id"));
    }

    /** The caller's own collection, locked until the transaction ends. */
    LevelCollection own(String id, Account caller) {
        LevelCollection collection = visible(id, caller);
        if (!collection.owner().equals(caller.username())) {
            throw new Refusal(FORBIDDEN, "Only its owner can change a collection.");
        }
        sql.lock("collection " + collection.id());
        return visible(collection.id(), caller);
    }

    private String insert(long owner, @Nullable String builtIn, String title, String description, boolean shared) {
        Optional<String> id = Optional.empty();
        while (id.isEmpty()) {
            id = sql.value(
                    String.class,
                    "insert into collection values (?, ?, ?, ?, ?, ?) on conflict (id) do nothing returning id",
                    LevelIds.next(random),
                    owner,
                    builtIn,
                    title,
                    description,
                    shared);
        }
        return id.get();
    }
}
