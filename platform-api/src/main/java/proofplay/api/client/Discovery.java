package proofplay.api.client;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.SitemapEntry;
import proofplay.api.wire.TagCount;
import tools.jackson.core.type.TypeReference;

/** Calls that lead from one level to others, and search engines to them all. */
public final class Discovery {
    private final Transport transport;

    Discovery(Transport transport) {
        this.transport = transport;
    }

    /** A level with all that its page shows: of the newest version and by the game's first metric, unless those are given. */
    public LevelOverview overview(String id, @Nullable Integer version, @Nullable String metric) {
        return transport.get(
                Route.of("levels", id, "overview").with("version", version).with("metric", metric),
                new TypeReference<>() {});
    }

    /** A level to play after this one, which the caller has not beaten and which is not among those to {@code skip}. */
    public Optional<LevelSummary> next(String id, List<String> skip) {
        Page<LevelSummary> found = transport.get(
                Route.of("levels", id, "next").with("skip", String.join(",", skip)), new TypeReference<>() {});
        return found.items().stream().findFirst();
    }

    /** The commonest tags of one game, or of all if that is null or blank. */
    public Page<TagCount> tags(@Nullable String game) {
        return transport.get(Route.of("tags").with("game", game), new TypeReference<>() {});
    }

    /** The names of the sitemap's parts, such as {@code levels-0}. */
    public Page<String> sitemap() {
        return transport.get(Route.of("sitemap"), new TypeReference<>() {});
    }

    public Page<SitemapEntry> sitemap(String part) {
        return transport.get(Route.of("sitemap", part), new TypeReference<>() {});
    }
}
