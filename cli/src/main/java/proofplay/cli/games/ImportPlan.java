package proofplay.cli.games;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.LevelCollection;

/** Decides which collection each batch goes into, and holds the whole import to the account's limits, before anything is sent. */
final class ImportPlan {
    private final List<CollectionSource> collections;
    private final Map<String, VersionSummary> uploaded;
    private final Function<String, List<String>> fetchLevels;
    private final Map<String, List<String>> levels = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Where a batch goes. */
    sealed interface Target {
        record New() implements Target {}

        /** A collection that an import made from this source. Release 0.2.0 left no {@code source} on those that it made. */
        record Imported(
                LevelCollection collection,
                List<String> levels,
                @Nullable ImportSource source) implements Target {}

        /** One that holds just these levels already. It may be the owner's own work, so it is left as it is. */
        record Complete(LevelCollection collection) implements Target {}
    }

    record Step(Batch batch, Target target) {}

    /**
     * @param uploaded the account's levels, by fingerprint
     * @param fetchLevels gives the ids of a collection's levels, in order
     */
    ImportPlan(
            List<CollectionSource> collections,
            Map<String, VersionSummary> uploaded,
            Function<String, List<String>> fetchLevels) {
        this.collections = collections;
        this.uploaded = uploaded;
        this.fetchLevels = fetchLevels;
    }

    /** No two batches share a collection. Throws {@link IllegalArgumentException} if a limit would be passed. */
    List<Step> steps(List<Batch> batches) {
        Map<Integer, Target> found = new HashMap<>();
        List<ImportSource.Comparison> comparisons =
                batches.stream().map(ImportSource.Comparison::new).toList();
        Map<LevelCollection, ImportSource> sources = new LinkedHashMap<>();
        collections.forEach(
                own -> ImportSource.read(own.source()).ifPresent(source -> sources.put(own.collection(), source)));
        for (ImportSource.Likeness likeness : ImportSource.Likeness.values()) {
            for (int i = 0; i < batches.size(); i++) {
                found.computeIfAbsent(
                        i,
                        index -> sources.entrySet().stream()
                                .filter(own -> comparisons
                                                .get(index)
                                                .shows(
                                                        likeness,
                                                        own.getValue(),
                                                        own.getKey().title())
                                        && taken.add(own.getKey().id()))
                                .findFirst()
                                .map(own -> new Target.Imported(own.getKey(), levelsOf(own.getKey()), own.getValue()))
                                .orElse(null));
            }
        }
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < batches.size(); i++) {
            Batch batch = batches.get(i);
            steps.add(new Step(batch, found.computeIfAbsent(i, index -> withoutSource(batch))));
        }
        requireRoom(steps);
        return steps;
    }

    private Target withoutSource(Batch batch) {
        for (CollectionSource own : collections) {
            LevelCollection collection = own.collection();
            if (own.source() != null
                    || collection.builtIn() != null
                    || !collection.title().equals(batch.title())
                    || taken.contains(collection.id())) {
                continue;
            }
            List<VersionSummary> known = known(batch);
            List<String> held = levelsOf(collection);
            boolean imported = wasImported(own, held, known);
            if (imported || (!held.isEmpty() && held.equals(ids(known)) && isAllUploaded(batch))) {
                taken.add(collection.id());
                return imported ? new Target.Imported(collection, held, null) : new Target.Complete(collection);
            }
        }
        return new Target.New();
    }

    /** Release 0.2.0 made a shared collection, then uploaded the levels, and put them first in their order. */
    private static boolean wasImported(CollectionSource own, List<String> held, List<VersionSummary> known) {
        Set<String> holds = new HashSet<>(held);
        List<VersionSummary> common =
                known.stream().filter(version -> holds.contains(version.id())).toList();
        Set<String> commonIds = new HashSet<>(ids(common));
        return own.collection().shared()
                && 2 * commonIds.size() > held.size()
                && held.stream().filter(commonIds::contains).toList().equals(ids(common))
                && common.stream().anyMatch(version -> version.createdAt().isAfter(own.createdAt()));
    }

    private void requireRoom(List<Step> steps) {
        long fresh = steps.stream()
                .filter(step -> step.target() instanceof Target.New
                        && !step.batch().fingerprints().isEmpty())
                .count();
        long room = Math.max(0, LevelCollection.MOST_PER_ACCOUNT - collections.size());
        if (fresh > room) {
            throw new IllegalArgumentException(
                    "Nothing was sent. An account has at most %d collections, so yours has room for %d more, and this import needs %d. Import fewer files, or delete some collections on the site."
                            .formatted(LevelCollection.MOST_PER_ACCOUNT, room, fresh));
        }
        for (Step step : steps) {
            if (step.target() instanceof Target.Imported target) {
                Set<String> held = new HashSet<>(target.levels());
                long missing = step.batch().fingerprints().stream()
                        .map(uploaded::get)
                        .filter(version -> version == null
                                || (version.status() != VersionStatus.REJECTED && !held.contains(version.id())))
                        .count();
                if (target.collection().size() + missing > LevelCollection.MOST_LEVELS) {
                    throw new IllegalArgumentException(
                            "Nothing was sent. A collection holds at most %d levels, and \"%s\" has %d and lacks %d. Take some out of it, or make a new one with --title."
                                    .formatted(
                                            LevelCollection.MOST_LEVELS,
                                            target.collection().title(),
                                            target.collection().size(),
                                            missing));
                }
            }
        }
    }

    private boolean isAllUploaded(Batch batch) {
        return batch.fingerprints().stream().allMatch(uploaded::containsKey);
    }

    private List<VersionSummary> known(Batch batch) {
        return batch.fingerprints().stream()
                .flatMap(fingerprint -> Stream.ofNullable(uploaded.get(fingerprint)))
                .filter(version -> version.status() != VersionStatus.REJECTED)
                .toList();
    }

    private List<String> levelsOf(LevelCollection collection) {
        return levels.computeIfAbsent(collection.id(), fetchLevels);
    }

    private static List<String> ids(List<VersionSummary> versions) {
        return versions.stream().map(VersionSummary::id).distinct().toList();
    }
}
