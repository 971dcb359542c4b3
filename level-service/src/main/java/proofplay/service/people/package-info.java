/** Profiles, follows, and an author's figures. */
@NullMarked
package proofplay.service.people;

import org.jspecify.annotations.NullMarked;
