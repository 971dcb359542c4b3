package proofplay.rules.packaged;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.rules.tree.Value;

/** A game from a package. Its solutions have a form that the platform fixes, so reading them takes none of the package's code. */
public abstract sealed class OutsideGame implements Game permits PackagedGame, DescribedGame {
    /** The key of a level that names who first made it, where that is not whoever publishes it. */
    public static final String AUTHOR = "author";

    public static final int LONGEST_AUTHOR = 120;

    private final Manifest manifest;
    private final String hash;
    private final List<Metric> metrics;

    OutsideGame(Manifest manifest, String hash) {
        this.manifest = manifest;
        this.hash = hash;
        metrics = manifest.metrics();
    }

    /** The game's own keys in their canonical form, and a text that two levels share exactly when they play the same. */
    public record Reading(Map<String, Object> content, Supplier<String> identity) {}

    /** Empty if the level names nobody, as those of built-in games never do. */
    public static String authorOf(Level level) {
        return level.game() instanceof OutsideGame && level.content().get(AUTHOR) instanceof String author
                ? author
                : "";
    }

    public final Manifest manifest() {
        return manifest;
    }

    /** The SHA-256 of the package's file. */
    public final String hash() {
        return hash;
    }

    /** Reads the keys that the manifest lists, reporting what is wrong to the values of {@code file}. */
    public abstract Reading read(Value file);

    abstract Level level(LevelInfo info, Map<String, Object> content, Supplier<String> identity);

    @Override
    public final String id() {
        return manifest.id();
    }

    @Override
    public final String name() {
        return manifest.name();
    }

    @Override
    public final int format() {
        return 1;
    }

    @Override
    public final List<Metric> metrics() {
        return metrics;
    }

    @Override
    public final List<String> levelKeys() {
        return Stream.concat(Stream.of(AUTHOR), manifest.levelKeys().stream()).toList();
    }

    @Override
    public final List<String> solutionKeys() {
        return List.of(manifest.isTurnBased() ? Moves.KEY : Timeline.KEY);
    }

    @Override
    public final Level readLevel(LevelInfo info, Value file) {
        Map<String, Object> content = new LinkedHashMap<>();
        String author = Manifest.optional(file.get(AUTHOR), LONGEST_AUTHOR);
        if (!author.isEmpty()) {
            content.put(AUTHOR, author);
        }
        Reading reading = read(file);
        content.putAll(reading.content());
        return level(info, Collections.unmodifiableMap(content), reading.identity());
    }

    @Override
    public final Solution readSolution(Value file) {
        return manifest.isTurnBased()
                ? Moves.read(this, file.get(Moves.KEY))
                : Timeline.read(this, file.get(Timeline.KEY));
    }

    @Override
    public final boolean isTurnBased() {
        return manifest.isTurnBased();
    }

    /** As with the built-in games, a puzzle's solution would spoil it, and a real-time run is there to be watched. */
    @Override
    public final boolean hidesSolutions() {
        return manifest.isTurnBased();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof OutsideGame game && hash.equals(game.hash);
    }

    @Override
    public final int hashCode() {
        return hash.hashCode();
    }
}
