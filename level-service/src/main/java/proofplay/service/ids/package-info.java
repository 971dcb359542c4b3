/** A type for each kind of id, so that the compiler refuses one in another's place. */
@NullMarked
package proofplay.service.ids;

import org.jspecify.annotations.NullMarked;
