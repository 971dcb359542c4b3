/** The commands that put a game's solver to work. */
@NullMarked
package proofplay.cli.solving;

import org.jspecify.annotations.NullMarked;
