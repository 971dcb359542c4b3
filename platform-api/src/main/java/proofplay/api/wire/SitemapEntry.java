package proofplay.api.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A public page, for search engines.
 *
 * @param name the id of a level or collection, or the name of a member
 * @param changedAt null where that is not known
 */
public record SitemapEntry(String name, @Nullable Instant changedAt) {}
