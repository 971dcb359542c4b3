package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import proofplay.rules.Game;
import proofplay.rules.Solution;

/** The final slots of moved nodes, and the player's own links. Order means nothing, so both are kept sorted. */
public record SynapseSolution(Map<String, Slot> moves, List<Link> links) implements Solution {
    /** The starting position of any level. */
    public static final SynapseSolution UNTOUCHED = new SynapseSolution(Map.of(), List.of());

    public SynapseSolution {
        moves = Collections.unmodifiableMap(new TreeMap<>(moves));
        List<Link> sorted = new ArrayList<>(links);
        Collections.sort(sorted);
        links = List.copyOf(sorted);
    }

    public SynapseSolution withMove(Node node, Slot to) {
        Map<String, Slot> changed = new TreeMap<>(moves);
        if (to.equals(node.at())) {
            changed.remove(node.id());
        } else {
            changed.put(node.id(), to);
        }
        return new SynapseSolution(changed, links);
    }

    public SynapseSolution withLink(Link link) {
        List<Link> changed = new ArrayList<>(links);
        changed.add(link);
        return new SynapseSolution(moves, changed);
    }

    public SynapseSolution withoutLink(Link link) {
        List<Link> changed = new ArrayList<>(links);
        changed.remove(link);
        return new SynapseSolution(moves, changed);
    }

    @Override
    public Game game() {
        return Synapse.GAME;
    }

    @Override
    public Map<String, Object> content() {
        Map<String, Object> slots = new LinkedHashMap<>();
        moves.forEach((id, slot) -> slots.put(id, slot.toTree()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("moves", slots);
        tree.put("links", links.stream().map(Link::toTree).toList());
        return tree;
    }
}
