/** Listing and searching published levels. */
@NullMarked
package proofplay.service.browsing;

import org.jspecify.annotations.NullMarked;
