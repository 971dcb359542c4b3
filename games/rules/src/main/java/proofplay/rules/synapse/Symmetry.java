package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One of the eight ways to turn or mirror a board. */
record Symmetry(boolean transposed, boolean mirrorsX, boolean mirrorsY) {
    /** The same text for all eight views of a level, free of names and order. Fingerprints rest on its exact form. */
    static String leastDescription(SynapseLevel level) {
        List<String> views = new ArrayList<>();
        for (int bits = 0; bits < 8; bits++) {
            views.add(new Symmetry((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0).describe(level));
        }
        return Collections.min(views);
    }

    private String describe(SynapseLevel level) {
        List<String> parts = new ArrayList<>();
        for (Slot wall : level.walls()) {
            parts.add("wall " + place(level, wall));
        }
        for (Node node : level.nodes()) {
            parts.add(node.type().word() + " " + place(level, node.at()) + " "
                    + node.charge().word() + " " + node.inputs() + " " + node.outputs() + " " + node.fixed());
        }
        for (Link link : level.links()) {
            Slot from = level.nodes().get(level.indexOf(link.source())).at();
            Slot to = level.nodes().get(level.indexOf(link.target())).at();
            parts.add("link " + place(level, from) + " " + place(level, to));
        }
        Collections.sort(parts);
        return pair(level.width(), level.height()) + ";" + level.reach().orElse(0) + ";" + String.join(";", parts);
    }

    private String place(SynapseLevel level, Slot slot) {
        return pair(
                mirrorsX ? level.width() - 1 - slot.x() : slot.x(),
                mirrorsY ? level.height() - 1 - slot.y() : slot.y());
    }

    private String pair(int x, int y) {
        return transposed ? y + "," + x : x + "," + y;
    }
}
