package proofplay.cli.games;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.Shelves;
import proofplay.api.wire.Audience;

/** A collection that an import made, while a batch fills it. It follows the source's order until its owner changes it, and from then on only grows. */
final class ImportedCollection {
    private final Consumer<Consumer<Shelves>> call;
    private final String id;
    private final ImportSource source;
    private final @Nullable ImportSource stored;
    private final boolean followsSource;
    private List<String> levels;

    /** {@code call} makes a request at the pace that the site allows. */
    ImportedCollection(
            Consumer<Consumer<Shelves>> call, Batch batch, ImportPlan.Target.Imported target, Audience visibility) {
        this.call = call;
        id = target.collection().id();
        levels = target.levels();
        stored = target.source();
        // A few of a folder's files say nothing about the order or the identity of the rest.
        boolean partial = stored != null && batch.kind() == Batch.Kind.SELECTION;
        source = (stored != null && partial ? stored : ImportSource.of(batch, visibility))
                .with(stored == null ? "" : stored.order(), visibility);
        followsSource = !partial && source.order().equals(ImportSource.hash(levels));
    }

    /** Adds those of the source's levels that it lacks. */
    void include(List<String> wanted) {
        List<String> arranged = followsSource ? led(levels, wanted) : merged(levels, wanted);
        if (!arranged.equals(levels)) {
            call.accept(collections -> collections.lead(id, arranged));
            levels = arranged;
        }
    }

    void remove(String level) {
        if (levels.contains(level)) {
            call.accept(collections -> collections.hold(id, level, false));
            levels = levels.stream().filter(other -> !other.equals(level)).toList();
        }
    }

    /** Notes the source as it is now. An order that is the owner's is not noted, so that the next import keeps it too. */
    void finish(List<String> wanted) {
        Set<String> held = new HashSet<>(levels);
        boolean inOrder =
                levels.equals(led(levels, wanted.stream().filter(held::contains).toList()));
        ImportSource now = inOrder ? source.with(ImportSource.hash(levels), source.visibility()) : source;
        if (!now.equals(stored)) {
            call.accept(collections -> collections.setSource(id, now.write()));
        }
    }

    private static List<String> led(List<String> held, List<String> first) {
        return Stream.concat(first.stream(), held.stream()).distinct().toList();
    }

    /** Each missing level goes after the one that it follows in the source, or else before the first that is there, or else at the end. */
    static List<String> merged(List<String> held, List<String> wanted) {
        List<String> merged = new ArrayList<>(held);
        int place = wanted.stream()
                .mapToInt(held::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(held.size());
        for (String level : wanted) {
            int index = merged.indexOf(level);
            if (index < 0) {
                merged.add(place++, level);
            } else {
                place = index + 1;
            }
        }
        return merged;
    }
}
