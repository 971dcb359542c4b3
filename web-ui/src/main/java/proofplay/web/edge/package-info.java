/** What every request meets before any page: headers, limits, the caller's identity, and the way on to level-service. */
@NullMarked
package proofplay.web.edge;

import org.jspecify.annotations.NullMarked;
