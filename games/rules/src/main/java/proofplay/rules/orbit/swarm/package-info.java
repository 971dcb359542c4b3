/** Satellites in pooled flat arrays: how they move, and which of them collide. */
@NullMarked
package proofplay.rules.orbit.swarm;

import org.jspecify.annotations.NullMarked;
