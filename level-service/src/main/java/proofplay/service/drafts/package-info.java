/** Unfinished work from the site's editor. */
@NullMarked
package proofplay.service.drafts;

import org.jspecify.annotations.NullMarked;
