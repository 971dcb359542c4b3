package proofplay.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** The built-in games, and the mapping between any game's levels and solutions and plain trees. */
public final class Games {
    private static final List<String> SHARED_KEYS = List.of("$schema", "format", "game");
    private static final List<String> INFO_KEYS = List.of("title", "description", "tags");

    private Games() {}

    public static List<Game> all() {
        return GameRegistry.BUILT_IN.all();
    }

    public static Optional<Game> find(String id) {
        return GameRegistry.BUILT_IN.find(id);
    }

    /**
     * Maps a tree of maps, lists and scalars to a level of a built-in game.
     *
     * @throws InvalidTreeException with everything that is wrong
     */
    public static Level readLevel(@Nullable Object tree) {
        return readLevel(GameRegistry.BUILT_IN, tree);
    }

    static Level readLevel(GameRegistry games, @Nullable Object tree) {
        Value file = Value.root(tree);
        Game game = gameOf(games, file);
        int format = formatOf(file, game);
        file.allowOnly(keys(INFO_KEYS, game.levelKeys()));
        Level level = game.readLevel(info(file, format), file);
        file.stopOnFlaws();
        return level;
    }

    /**
     * Maps a tree of maps, lists and scalars to a solution for {@code game}.
     *
     * @throws InvalidTreeException with everything that is wrong
     */
    public static Solution readSolution(Game game, @Nullable Object tree) {
        Value file = Value.root(tree);
        Game named = gameOf(GameRegistry.BUILT_IN.with(game), file);
        if (!named.equals(game)) {
            file.get("game").report("This solution is for " + named.id() + ", but the level is for " + game.id() + ".");
            file.stopOnFlaws();
        }
        formatOf(file, game);
        if (file.get("title").isPresent()) {
            file.get("title").report("A solution has no title. Is this the level's file?");
            file.stopOnFlaws();
        }
        // Tools may note the metrics that they saw. Only the simulation's own count, so these are never read.
        file.allowOnly(keys(game.solutionKeys(), List.of("metrics")));
        Solution solution = game.readSolution(file);
        file.stopOnFlaws();
        return solution;
    }

    /** The canonical tree of a level: the same for every way of writing the same file. */
    public static Map<String, Object> toTree(Level level) {
        LevelInfo info = level.info();
        Map<String, Object> tree = header(info.format(), level.game());
        tree.put("title", info.title());
        if (!info.description().isEmpty()) {
            tree.put("description", info.description());
        }
        if (!info.tags().isEmpty()) {
            tree.put("tags", info.tags());
        }
        tree.putAll(level.content());
        return tree;
    }

    /** The canonical tree of a solution. */
    public static Map<String, Object> toTree(Solution solution) {
        Map<String, Object> tree = header(solution.game().format(), solution.game());
        tree.putAll(solution.content());
        return tree;
    }

    private static Map<String, Object> header(int format, Game game) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", format);
        tree.put("game", game.id());
        return tree;
    }

    private static Game gameOf(GameRegistry games, Value file) {
        file.expectMap();
        file.stopOnFlaws();
        Game game = file.get("game").choice(games.all(), Game::id);
        file.stopOnFlaws();
        return game;
    }

    private static int formatOf(Value file, Game game) {
        Value value = file.get("format");
        int format = value.integer(1, Integer.MAX_VALUE);
        if (format > game.format()) {
            value.report("This file is in format " + format + ", and this release reads " + game.name()
                    + " up to format " + game.format() + ". Get a newer release of Proofplay to open it.");
            file.stopOnFlaws();
        }
        return format;
    }

    private static LevelInfo info(Value file, int format) {
        String title = file.get("title").line(LevelInfo.MAX_TITLE);
        String description = file.get("description").paragraphs(LevelInfo.MAX_DESCRIPTION);
        List<String> tags = new ArrayList<>();
        for (Value value : file.get("tags").list(LevelInfo.MAX_TAGS)) {
            String tag = value.line(LevelInfo.MAX_TAG).toLowerCase(Locale.ROOT);
            if (!tags.contains(tag)) {
                tags.add(tag);
            }
        }
        return new LevelInfo(format, title, description, tags);
    }

    private static List<String> keys(List<String> first, List<String> second) {
        List<String> keys = new ArrayList<>(SHARED_KEYS);
        keys.addAll(first);
        keys.addAll(second);
        return keys;
    }
}
