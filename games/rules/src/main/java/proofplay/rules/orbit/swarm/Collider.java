package proofplay.rules.orbit.swarm;

/**
 * Finds the satellites that destroyed each other in the latest move. The rule: in rising order of index, each
 * satellite that is still whole is paired with the lowest whole enemy that it {@linkplain Swarm#touched touched}.
 */
public interface Collider {
    /**
     * Writes the pairs into {@code pairs} in the rule's order, two indexes each.
     *
     * @return how many indexes were written
     */
    int collide(Swarm swarm, int[] pairs);
}
