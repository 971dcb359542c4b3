/** Accounts, their roles and tokens, their recovery, and their export and deletion. */
@NullMarked
package proofplay.service.accounts;

import org.jspecify.annotations.NullMarked;
