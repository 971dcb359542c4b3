/** Synapse's looks and controls. */
@NullMarked
package proofplay.view.synapse;

import org.jspecify.annotations.NullMarked;
