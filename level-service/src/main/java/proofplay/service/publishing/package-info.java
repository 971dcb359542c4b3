/** Levels and their immutable versions, from upload to verdict. */
@NullMarked
package proofplay.service.publishing;

import org.jspecify.annotations.NullMarked;
