/** Signing in, and keeping an account safe. */
@NullMarked
package proofplay.web.account;

import org.jspecify.annotations.NullMarked;
