/** Synapse, the node puzzle: move nodes between slots and link them until every bulb is lit. */
@NullMarked
package proofplay.rules.synapse;

import org.jspecify.annotations.NullMarked;
