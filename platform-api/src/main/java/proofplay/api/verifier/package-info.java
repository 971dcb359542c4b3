/** The private protocol between level-service and verifier-service. */
@NullMarked
package proofplay.api.verifier;

import org.jspecify.annotations.NullMarked;
