package proofplay.rules.synapse;

import java.util.List;

/** A one-way connection between two nodes, named by their ids. */
public record Link(String source, String target) implements Comparable<Link> {
    public List<String> toTree() {
        return List.of(source, target);
    }

    @Override
    public int compareTo(Link other) {
        int bySource = source.compareTo(other.source);
        return bySource != 0 ? bySource : target.compareTo(other.target);
    }

    @Override
    public String toString() {
        return "from \"" + source + "\" to \"" + target + "\"";
    }
}
