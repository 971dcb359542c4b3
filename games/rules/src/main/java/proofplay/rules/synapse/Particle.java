package proofplay.rules.synapse;

/**
 * A particle on a link of a {@link Position}.
 *
 * @param travelled whole steps since it entered the link: from the source, or from the target if it is returning
 */
public record Particle(int link, int travelled, Charge charge, boolean returning) {}
