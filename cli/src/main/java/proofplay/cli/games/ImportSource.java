package proofplay.cli.games;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.Audience;
import proofplay.rules.Fingerprint;
import tools.jackson.core.JacksonException;

/**
 * What an import leaves on a collection, to know it again from any machine. Sites keep these, so a later release must read them. Each text is a hash.
 *
 * @param location the source's path and name
 * @param boards all its boards, in order
 * @param sample the lowest of its boards' fingerprints, by which a source that has changed is known
 * @param order the collection's levels as an import last arranged them, or empty
 */
record ImportSource(
        String location, String name, String boards, List<String> sample, String order, Audience visibility) {
    private static final int SAMPLED = 24;
    private static final int DIGITS = 12;

    /** The reasons to take a batch for the source of a collection, the best first. */
    enum Likeness {
        UNCHANGED,
        MOVED,
        EDITED,
        MOVED_AND_EDITED,
        RENAMED
    }

    static ImportSource of(Batch batch, Audience visibility) {
        List<String> fingerprints = batch.fingerprints();
        return new ImportSource(
                hash(List.of(batch.path().toString(), batch.name())),
                hash(List.of(batch.name())),
                hash(fingerprints),
                fingerprints.stream()
                        .map(ImportSource::cut)
                        .sorted()
                        .limit(SAMPLED)
                        .toList(),
                "",
                visibility);
    }

    /** Empty for a text that another program wrote. */
    static Optional<ImportSource> read(@Nullable String text) {
        try {
            return Optional.ofNullable(text)
                    .map(json -> Json.MAPPER.readValue(json, ImportSource.class))
                    .filter(source -> source.sample() != null && source.order() != null && source.visibility() != null);
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    static String hash(List<String> texts) {
        return cut(Fingerprint.sha256(String.join("\n", texts)));
    }

    /** How a batch is like the source that {@code stored} describes. A title alone is never a likeness. */
    static final class Comparison {
        private final Batch batch;
        private final ImportSource own;
        private final Set<String> fingerprints;

        Comparison(Batch batch) {
            this.batch = batch;
            own = ImportSource.of(batch, Audience.PUBLIC);
            fingerprints = batch.fingerprints().stream().map(ImportSource::cut).collect(Collectors.toSet());
        }

        boolean shows(Likeness likeness, ImportSource stored, String storedTitle) {
            boolean sameBoards = own.boards().equals(stored.boards());
            boolean sameLocation = own.location().equals(stored.location());
            boolean sameName = own.name().equals(stored.name());
            long common =
                    stored.sample().stream().filter(fingerprints::contains).count();
            return switch (likeness) {
                case UNCHANGED -> sameLocation && sameBoards;
                case MOVED -> sameName && sameBoards;
                // One download often replaces another under the same file name.
                case EDITED -> sameLocation && (common > 0 || batch.kind() != Batch.Kind.FILE);
                case MOVED_AND_EDITED ->
                    sameName && 2 * common > stored.sample().size();
                case RENAMED -> sameBoards && (!batch.titled() || batch.title().equals(storedTitle));
            };
        }
    }

    ImportSource with(String newOrder, Audience newVisibility) {
        return new ImportSource(location, name, boards, sample, newOrder, newVisibility);
    }

    String write() {
        return Json.write(this);
    }

    private static String cut(String hash) {
        return hash.substring(0, DIGITS);
    }
}
