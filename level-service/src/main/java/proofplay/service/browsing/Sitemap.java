package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.SitemapEntry;
import proofplay.service.http.Refusal;

/** Every public level, author and collection, in parts of 5,000 at most. */
@Service
class Sitemap {
    private static final Pattern PART = Pattern.compile("(levels|members|collections)-(\\d{1,9})");

    private final SitemapQueries queries;
    private final ListBulkhead bulkhead = new ListBulkhead("sitemap", 1, Duration.ofSeconds(5));

    Sitemap(SitemapQueries queries) {
        this.queries = queries;
    }

    Page<String> parts() {
        return new Page<>(bulkhead.run(queries::parts), null);
    }

    Page<SitemapEntry> part(String part) {
        Matcher named = PART.matcher(part);
        if (!named.matches()) {
            throw new Refusal(NOT_FOUND, "There is no such part of the sitemap.");
        }
        long number = Long.parseLong(named.group(2));
        return new Page<>(
                bulkhead.run(() -> switch (named.group(1)) {
                    case "levels" -> queries.levels(number);
                    case "members" -> queries.members(number);
                    default -> queries.collections(number);
                }),
                null);
    }
}
