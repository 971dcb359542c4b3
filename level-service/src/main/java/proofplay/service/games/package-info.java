/** Which games the site has, and their packages. It holds a package's code, but never runs it. */
@NullMarked
package proofplay.service.games;

import org.jspecify.annotations.NullMarked;
