/** Calls to verifier-service. */
@NullMarked
package proofplay.service.verifier;

import org.jspecify.annotations.NullMarked;
