/** Scene {@link proofplay.view.actions.Node nodes}, and the {@link proofplay.view.actions.Actions actions} that animate them. */
@NullMarked
package proofplay.view.actions;

import org.jspecify.annotations.NullMarked;
