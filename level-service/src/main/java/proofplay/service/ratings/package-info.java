/** Members' ratings, which belong to a level and not to a version. */
@NullMarked
package proofplay.service.ratings;

import org.jspecify.annotations.NullMarked;
