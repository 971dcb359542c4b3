package proofplay.api.client;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.api.wire.community.Stage;
import tools.jackson.core.type.TypeReference;

/** Calls about collections. Wherever an id is taken, {@code favourites} and {@code play-later} name the caller's own. */
public final class Shelves {
    private final Transport transport;

    Shelves(Transport transport) {
        this.transport = transport;
    }

    /** All the caller's collections, each saying whether it holds {@code level}. */
    public Page<LevelCollection> mine(@Nullable String level) {
        return transport.get(Route.of("me", "collections").with("level", level), new TypeReference<>() {});
    }

    /** The collections that an account shares. */
    public Page<LevelCollection> of(String name) {
        return transport.get(Route.of("accounts", name, "collections"), new TypeReference<>() {});
    }

    /** The collections that members share and that have a listed level, newest first. */
    public Page<SharedCollection> shared(@Nullable String cursor) {
        return transport.get(Route.of("collections").with("cursor", cursor), new TypeReference<>() {});
    }

    /** Every level of a collection that the caller can play, in order. */
    public Page<Stage> progress(String id) {
        return transport.get(Route.of("collections", id, "progress"), new TypeReference<>() {});
    }

    /** The same in short, at a cost that does not grow with the levels that the caller has not beaten. */
    public CollectionTally tally(String id) {
        return transport.get(Route.of("collections", id, "tally"), new TypeReference<>() {});
    }

    /** All the caller's collections, each with its source. */
    public Page<CollectionSource> sources() {
        return transport.get(Route.of("me", "collection-sources"), new TypeReference<>() {});
    }

    public void setSource(String id, String source) {
        transport.send("PUT", Route.of("collections", id, "source"), Body.json(new CollectionSource.NewSource(source)));
    }

    public LevelCollection get(String id) {
        return transport.get(Route.of("collections", id), new TypeReference<>() {});
    }

    public LevelCollection create(LevelCollection.Edit edit) {
        return create(edit, null);
    }

    /** For an import, which knows the collection again by its {@link CollectionSource#source}. */
    public LevelCollection create(LevelCollection.Edit edit, @Nullable String source) {
        return transport.call(
                "POST", Route.of("collections").with("source", source), Body.json(edit), new TypeReference<>() {});
    }

    public void change(String id, LevelCollection.Edit edit) {
        transport.send("PUT", Route.of("collections", id), Body.json(edit));
    }

    public void delete(String id) {
        transport.send("DELETE", Route.of("collections", id), null);
    }

    public Page<LevelCollection.Item> items(String id, @Nullable String cursor) {
        return items(id, cursor, null);
    }

    public Page<LevelCollection.Item> items(String id, @Nullable String cursor, @Nullable Integer limit) {
        return transport.get(
                Route.of("collections", id, "items").with("cursor", cursor).with("limit", limit),
                new TypeReference<>() {});
    }

    /** Puts a level at the end of a collection unless it is there, or takes it out. */
    public void hold(String id, String level, boolean hold) {
        transport.send(hold ? "PUT" : "DELETE", Route.of("collections", id, "levels", level), null);
    }

    /** Puts levels at the start of a collection, in this order, adding those that it lacks. */
    public void lead(String id, List<String> levels) {
        transport.send("PUT", Route.of("collections", id, "levels"), Body.json(new LevelCollection.Lead(levels)));
    }

    public void move(String id, long item, int position) {
        transport.send(
                "PUT", Route.of("collections", id, "items", item), Body.json(new LevelCollection.Move(position)));
    }

    public void remove(String id, long item) {
        transport.send("DELETE", Route.of("collections", id, "items", item), null);
    }
}
