/** How often a caller may do a thing. */
@NullMarked
package proofplay.service.ratelimits;

import org.jspecify.annotations.NullMarked;
