/** Who is calling, whether they may use a route, and how often. */
@NullMarked
package proofplay.service.access;

import org.jspecify.annotations.NullMarked;
