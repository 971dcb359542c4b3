/** Making, checking and installing a game package, and moving a community's collections in. */
@NullMarked
package proofplay.cli.games;

import org.jspecify.annotations.NullMarked;
