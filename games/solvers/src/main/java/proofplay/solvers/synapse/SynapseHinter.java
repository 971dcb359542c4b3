package proofplay.solvers.synapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Wave;
import proofplay.solvers.Effort;
import proofplay.solvers.Hinter;

/**
 * Builds on the player's work wherever it can be finished, by the shortest way from there. Otherwise it takes back
 * what stands in the way of the level's best win. An illegal position gets no hint.
 */
final class SynapseHinter implements Hinter {
    @Override
    public Optional<Hint> hint(Level level, Solution present, Effort effort) {
        SynapseLevel board = (SynapseLevel) level;
        if (!(board.rule((SynapseSolution) present) instanceof Position position)
                || Positions.dark(position).isEmpty()) {
            return Optional.empty();
        }
        if (position.solution().equals(SynapseSolution.UNTOUCHED)) {
            return finish(position, effort).map(win -> advance(position, win));
        }
        return finish(position, effort.share(0.5))
                .map(win -> advance(position, win))
                .or(() -> finish(board.start(), effort.share(0.7)).map(win -> retreat(position, win, effort)));
    }

    @Override
    public Optional<Step> follow(Level level, Solution present, Solution known, Effort effort) {
        SynapseLevel board = (SynapseLevel) level;
        if (!(board.rule((SynapseSolution) present) instanceof Position position)
                || Positions.dark(position).isEmpty()
                || !(board.rule((SynapseSolution) known) instanceof Position win)
                || !Positions.dark(win).isEmpty()) {
            return Optional.empty();
        }
        List<Hint> removals = removals(position, win);
        if (!removals.isEmpty()) {
            return Optional.of(new Step(removals.get(0), false));
        }
        boolean forward = misplaced(position, win).stream()
                .allMatch(node ->
                        position.slot(node).equals(board.nodes().get(node).at()));
        return Optional.of(new Step(advance(position, win), forward));
    }

    /** The best win that keeps the player's links, the nodes at their ends, and the nodes that they moved. */
    private static Optional<Position> finish(Position position, Effort effort) {
        if (Positions.dark(position).isEmpty()) {
            return Optional.of(position);
        }
        SynapseLevel level = position.level();
        List<Node> nodes = new ArrayList<>();
        for (int index = 0; index < level.nodes().size(); index++) {
            Node node = level.nodes().get(index);
            boolean settled = !position.slot(index).equals(node.at())
                    || position.solution().links().stream()
                            .anyMatch(link -> link.source().equals(node.id())
                                    || link.target().equals(node.id()));
            nodes.add(node.placed(position.slot(index), node.fixed() || settled));
        }
        SynapseLevel rest = SynapseLevel.of(
                level.info(), level.width(), level.height(), level.reach(), level.walls(), nodes, position.links());
        if (!(ParSearch.run(rest, effort) instanceof ParSearch.Won won)) {
            return Optional.empty();
        }
        SynapseSolution whole = moved(position, won.position(), misplaced(position, won.position()));
        for (Link link : won.position().solution().links()) {
            whole = whole.withLink(link);
        }
        return Optional.of((Position) level.rule(whole));
    }

    /** Moves come before links, so that no link is ever in a move's way. */
    private static Hint advance(Position position, Position win) {
        if (!misplaced(position, win).isEmpty()) {
            return moves(position, win).get(0);
        }
        List<Link> missing = new ArrayList<>(win.solution().links());
        missing.removeAll(position.solution().links());
        // A link from a node that already fires shows its effect at once.
        Wave wave = new Wave(position);
        Link link = missing.stream()
                .filter(next -> wave.result(position.level().indexOf(next.source())) != null)
                .findFirst()
                .orElse(missing.get(0));
        return new Hint(
                "Link " + Words.quoted(link.source()) + " to " + Words.quoted(link.target()) + ".",
                position.solution().withLink(link));
    }

    /** Of the steps back toward a win, prefers one that is enough to make the rest of the player's work finishable. */
    private static Hint retreat(Position position, Position win, Effort effort) {
        SynapseLevel level = position.level();
        List<Integer> misplaced = misplaced(position, win);
        List<Hint> steps = removals(position, win);
        if (steps.isEmpty() && misplaced.isEmpty()) {
            return advance(position, win);
        }
        if (steps.isEmpty()) {
            steps.addAll(moves(position, win));
        }
        return steps.stream()
                .filter(step -> finish((Position) level.rule((SynapseSolution) step.position()), effort.share(0.3))
                        .isPresent())
                .findFirst()
                .orElse(steps.get(0));
    }

    /** A step for each of the player's links that the win lacks, or whose end it has elsewhere. */
    private static List<Hint> removals(Position position, Position win) {
        SynapseLevel level = position.level();
        List<Integer> misplaced = misplaced(position, win);
        List<Hint> steps = new ArrayList<>();
        for (Link link : position.solution().links()) {
            if (!win.links().contains(link)
                    || misplaced.contains(level.indexOf(link.source()))
                    || misplaced.contains(level.indexOf(link.target()))) {
                steps.add(new Hint(
                        "Remove the link " + link + ".", position.solution().withoutLink(link)));
            }
        }
        return steps;
    }

    /** The legal ways to bring one node to its place; failing that two, as in a swap; failing that, all of them. */
    private static List<Hint> moves(Position position, Position win) {
        List<Integer> misplaced = misplaced(position, win);
        List<List<Integer>> singles = misplaced.stream().map(List::of).toList();
        List<List<Integer>> pairs = misplaced.stream()
                .flatMap(one -> misplaced.stream().filter(other -> one < other).map(other -> List.of(one, other)))
                .toList();
        for (List<List<Integer>> groups : List.of(singles, pairs)) {
            List<Hint> legal = groups.stream()
                    .filter(group -> position.level().rule(moved(position, win, group)) instanceof Position)
                    .map(group -> move(position, win, group))
                    .toList();
            if (!legal.isEmpty()) {
                return legal;
            }
        }
        return List.of(move(position, win, misplaced));
    }

    private static Hint move(Position position, Position win, List<Integer> group) {
        List<String> parts = new ArrayList<>();
        for (int node : group) {
            Slot slot = win.slot(node);
            parts.add(Words.quoted(position.level().nodes().get(node).id()) + " to column " + (slot.x() + 1) + ", row "
                    + (slot.y() + 1));
        }
        return new Hint("Move " + Words.listed(parts) + ".", moved(position, win, group));
    }

    private static SynapseSolution moved(Position position, Position win, List<Integer> group) {
        SynapseSolution solution = position.solution();
        for (int node : group) {
            solution = solution.withMove(position.level().nodes().get(node), win.slot(node));
        }
        return solution;
    }

    private static List<Integer> misplaced(Position position, Position win) {
        return IntStream.range(0, position.level().nodes().size())
                .filter(node -> !position.slot(node).equals(win.slot(node)))
                .boxed()
                .toList();
    }
}
