/** Reports, cases, the measures that moderators take, appeals, and the audit log. */
@NullMarked
package proofplay.service.moderation;

import org.jspecify.annotations.NullMarked;
