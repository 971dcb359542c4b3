/** How pages reach a browser: as finished HTML for everyone, and then live in Vaadin for members. */
@NullMarked
package proofplay.web.serving;

import org.jspecify.annotations.NullMarked;
