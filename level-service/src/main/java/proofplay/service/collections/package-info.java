/** Favourites, play-later, and members' own ordered collections. */
@NullMarked
package proofplay.service.collections;

import org.jspecify.annotations.NullMarked;
