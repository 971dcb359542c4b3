/** Collections, which play as packs, and the campaigns among them. */
@NullMarked
package proofplay.web.collections;

import org.jspecify.annotations.NullMarked;
