/** What the routes for an account's safety carry. */
@NullMarked
package proofplay.api.wire.account;

import org.jspecify.annotations.NullMarked;
