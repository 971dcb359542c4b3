/** What the routes for reports, moderators and admins carry. */
@NullMarked
package proofplay.api.wire.moderation;

import org.jspecify.annotations.NullMarked;
