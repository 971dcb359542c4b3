/** Forgiving, exact reading of a plain tree of maps, lists and scalars, whichever parser produced it. */
@NullMarked
package proofplay.rules.tree;

import org.jspecify.annotations.NullMarked;
