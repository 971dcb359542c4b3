/** Profiles, notifications and collections. */
@NullMarked
package proofplay.web.people;

import org.jspecify.annotations.NullMarked;
