/** An author's pages: uploading, and how their levels fare. */
@NullMarked
package proofplay.web.studio;

import org.jspecify.annotations.NullMarked;
