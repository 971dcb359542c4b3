/** A level's art on the site: uploading it, and showing it to its author and to moderators. */
@NullMarked
package proofplay.web.art;

import org.jspecify.annotations.NullMarked;
