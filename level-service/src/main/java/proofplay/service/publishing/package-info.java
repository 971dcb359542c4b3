/** Levels and their immutable versions, from upload to verdict. Other features read them through {@code LevelFinder}. */
@NullMarked
package proofplay.service.publishing;

import org.jspecify.annotations.NullMarked;
