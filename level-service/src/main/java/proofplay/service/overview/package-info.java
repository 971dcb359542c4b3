/** A level's page in one answer, gathered from the other features. */
@NullMarked
package proofplay.service.overview;

import org.jspecify.annotations.NullMarked;
