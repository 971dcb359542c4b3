package proofplay.solvers.synapse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import proofplay.rules.LevelInfo;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Outcome;
import proofplay.solvers.synapse.Formula.Answer;

/**
 * Grows a working network, walls off every way of winning with fewer nodes, and scatters nodes until par is what the
 * recipe asks. A network that cannot be brought there is dropped for the next.
 */
final class SynapseGenerator implements Generator {
    private static final long CONFLICTS_PER_SHORTCUT = 1500;
    private static final int SCATTERINGS = 6;
    /** At most one slot in this many is a wall. */
    private static final int SLOTS_PER_WALL = 4;

    private static final List<String> MOODS = List.of(
            "Amber",
            "Brisk",
            "Crooked",
            "Distant",
            "Faint",
            "Gentle",
            "Hidden",
            "Idle",
            "Knotted",
            "Lonely",
            "Midnight",
            "Narrow",
            "Patient",
            "Quiet",
            "Restless",
            "Silver",
            "Tangled",
            "Velvet",
            "Wandering",
            "Woven");
    private static final List<String> THINGS = List.of(
            "beacon",
            "circuit",
            "current",
            "daydream",
            "echo",
            "ember",
            "glimmer",
            "hunch",
            "impulse",
            "lantern",
            "lattice",
            "memory",
            "murmur",
            "notion",
            "pulse",
            "reflex",
            "signal",
            "spark",
            "thread",
            "whisper");

    @Override
    public Optional<Generated> generate(long seed, int difficulty, Effort effort) {
        Recipe recipe = Recipe.of(difficulty);
        // Random's sequence is fixed by its specification; the multiplier sets neighbouring seeds far apart.
        long mixed = (seed * HARDEST + difficulty) * 0x9E3779B97F4A7C15L;
        Random random = new Random(mixed ^ (mixed >>> 32));
        String title = MOODS.get(random.nextInt(MOODS.size())) + " " + THINGS.get(random.nextInt(THINGS.size()));
        String description =
                "Light every bulb. Every node has a part to play. Difficulty " + difficulty + " of " + HARDEST + ".";
        return generate(recipe, new LevelInfo(1, title, description, List.of("generated")), random, effort);
    }

    static Optional<Generated> generate(Recipe recipe, LevelInfo info, Random random, Effort effort) {
        Effort quiet = effort.withProgress(words -> {});
        try {
            for (int attempt = 1; !effort.isSpent(); attempt++) {
                effort.progress("trying network " + attempt);
                Optional<Generated> generated = Network.grow(recipe, info, random)
                        .filter(win -> win.level().nodes().stream()
                                        .filter(node -> !node.fixed())
                                        .count()
                                >= recipe.moves())
                        .flatMap(win -> wallOffShortcuts(win, recipe, random, quiet))
                        .flatMap(level -> scatter(level, recipe, random, quiet));
                // A search cut short may have steered the attempt, which would make the level depend on the clock.
                if (generated.isPresent() && !effort.isSpent()) {
                    return generated;
                }
            }
            return Optional.empty();
        } catch (OutOfEffort e) {
            return Optional.empty();
        }
    }

    private static Optional<SynapseLevel> wallOffShortcuts(Position win, Recipe recipe, Random random, Effort effort) {
        List<Slot> walls = new ArrayList<>();
        Model model = Model.open(win.level(), effort).winning();
        while (walls.size() * SLOTS_PER_WALL <= recipe.width() * recipe.height()) {
            Answer shortcut = model.solveSparingMore(new BitSet(), CONFLICTS_PER_SHORTCUT);
            if (shortcut == Answer.NO) {
                walls.sort(Comparator.comparingInt(Slot::y).thenComparingInt(Slot::x));
                return Optional.of(rebuilt(win.level(), walls, win.level().nodes()));
            }
            List<Slot> choices = shortcut == Answer.YES ? covered(model.position(), recipe) : new ArrayList<>();
            choices.removeAll(covered(win, recipe));
            if (choices.isEmpty()) {
                return Optional.empty();
            }
            walls.add(choices.get(random.nextInt(choices.size())));
            model.wallOff(walls.getLast());
        }
        return Optional.empty();
    }

    private static Optional<Generated> scatter(SynapseLevel level, Recipe recipe, Random random, Effort effort) {
        for (int attempt = 0; attempt < SCATTERINGS; attempt++) {
            List<Node> nodes = new ArrayList<>(level.nodes());
            List<Slot> free = recipe.slots();
            free.removeAll(level.walls());
            nodes.forEach(node -> free.remove(node.at()));
            Collections.shuffle(free, random);
            List<Node> loose =
                    new ArrayList<>(nodes.stream().filter(node -> !node.fixed()).toList());
            Collections.shuffle(loose, random);
            // A scattered node may land somewhere useful, so later attempts scatter more of them.
            for (int i = 0; i < Math.min(loose.size(), recipe.moves() + attempt / 3); i++) {
                nodes.set(level.indexOf(loose.get(i).id()), loose.get(i).placed(free.get(i), false));
            }
            SynapseLevel scattered = rebuilt(level, level.walls(), nodes);
            if (ParSearch.run(scattered, effort) instanceof ParSearch.Won won
                    && won.optimal()
                    && won.position().moves() == recipe.moves()) {
                return Optional.of(new Generated(
                        scattered, Outcome.checked(scattered, won.position().solution(), true)));
            }
        }
        return Optional.empty();
    }

    /** The slots that a position's links start on, end on or pass over. */
    private static List<Slot> covered(Position position, Recipe recipe) {
        Set<Slot> points = new HashSet<>();
        for (int link = 0; link < position.links().size(); link++) {
            Slot from = position.slot(position.source(link));
            Slot to = position.slot(position.target(link));
            points.addAll(Network.between(from, to));
            points.addAll(List.of(Network.doubled(from), Network.doubled(to)));
        }
        List<Slot> slots = recipe.slots();
        slots.removeIf(slot -> !points.contains(Network.doubled(slot)));
        return slots;
    }

    private static SynapseLevel rebuilt(SynapseLevel level, List<Slot> walls, List<Node> nodes) {
        return SynapseLevel.of(level.info(), level.width(), level.height(), level.reach(), walls, nodes, level.links());
    }
}
