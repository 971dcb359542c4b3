/** What a device keeps for each of its players: half-solved positions, and the boards that they had hints on. */
@NullMarked
package proofplay.view.saves;

import org.jspecify.annotations.NullMarked;
