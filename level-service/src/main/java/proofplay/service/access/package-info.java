/** Who is calling, and whether they may use a route. Spring Security decides, from the {@code @Allow} on each route. */
@NullMarked
package proofplay.service.access;

import org.jspecify.annotations.NullMarked;
