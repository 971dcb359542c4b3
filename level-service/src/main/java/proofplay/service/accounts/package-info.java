/** Accounts, their tokens, and who may call what. */
@NullMarked
package proofplay.service.accounts;

import org.jspecify.annotations.NullMarked;
