package proofplay.rules.orbit.swarm;

/** The pairs that one tick destroys. */
public final class Clashes {
    private final Swarm swarm;
    private final Collider collider;
    private final int[] pairs;
    private final boolean[] doomed;
    private int written;

    public Clashes(Swarm swarm, Collider collider) {
        this.swarm = swarm;
        this.collider = collider;
        pairs = new int[swarm.capacity()];
        doomed = new boolean[swarm.capacity()];
    }

    /** Finds the pairs of the latest move, and says how many there are. They stay in the swarm for now. */
    public int find() {
        written = collider.collide(swarm, pairs);
        return written / 2;
    }

    public int first(int pair) {
        return pairs[2 * pair];
    }

    public int second(int pair) {
        return pairs[2 * pair + 1];
    }

    /** Takes the pairs that were found out of the swarm. */
    public void remove() {
        for (int at = 0; at < written; at++) {
            doomed[pairs[at]] = true;
        }
        for (int at = 0; at < written; at++) {
            int i = pairs[at];
            // The last satellite takes the freed index, and may itself be doomed.
            while (doomed[i]) {
                int last = swarm.size() - 1;
                doomed[i] = doomed[last];
                doomed[last] = false;
                swarm.remove(i);
            }
        }
        written = 0;
    }
}
