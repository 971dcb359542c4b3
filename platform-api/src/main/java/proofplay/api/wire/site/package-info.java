/** /** What makes a site its operator's own: its identity, pages, invitations, sign-in providers and webhooks. */
@NullMarked
package proofplay.api.wire.site;

import org.jspecify.annotations.NullMarked;
