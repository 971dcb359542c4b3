/** What the routes for people, comments and collections carry. */
@NullMarked
package proofplay.api.wire.community;

import org.jspecify.annotations.NullMarked;
