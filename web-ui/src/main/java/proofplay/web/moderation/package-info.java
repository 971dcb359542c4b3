/** Reporting and appealing, and the pages of moderators and admins. */
@NullMarked
package proofplay.web.moderation;

import org.jspecify.annotations.NullMarked;
