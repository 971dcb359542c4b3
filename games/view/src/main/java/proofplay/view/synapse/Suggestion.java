package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseSolution;

/** A hint's one step, as arrows from slot to slot and a sentence. */
record Suggestion(Map<Slot, Slot> arrows, String words) {
    /** The first difference between the player's position and the next. A move may drop links, so it comes first. */
    static Optional<Suggestion> between(Position now, SynapseSolution next) {
        Map<Slot, Slot> moves = new LinkedHashMap<>();
        for (int index = 0; index < now.level().nodes().size(); index++) {
            Node node = now.level().nodes().get(index);
            Slot to = next.moves().getOrDefault(node.id(), node.at());
            if (!to.equals(now.slot(index))) {
                moves.put(now.slot(index), to);
            }
        }
        if (!moves.isEmpty()) {
            return Optional.of(new Suggestion(
                    moves,
                    moves.size() == 1
                            ? tr("Hint: move this node along the arrow.")
                            : moves.values().stream().allMatch(moves::containsKey)
                                    ? tr("Hint: swap these nodes.")
                                    : tr("Hint: move these nodes along their arrows.")));
        }
        for (Link link : now.solution().links()) {
            if (!next.links().contains(link)) {
                return Optional.of(along(now, link, tr("Hint: remove this link.")));
            }
        }
        return next.links().stream()
                .filter(link -> !now.links().contains(link))
                .findFirst()
                .map(link -> along(now, link, tr("Hint: link these nodes along the arrow.")));
    }

    private static Suggestion along(Position now, Link link, String words) {
        return new Suggestion(
                Map.of(
                        now.slot(now.level().indexOf(link.source())),
                        now.slot(now.level().indexOf(link.target()))),
                words);
    }
}
