/** The editing side of the game contract: what a game supplies so that the shared editor can make its levels. */
@NullMarked
package proofplay.view.edit;

import org.jspecify.annotations.NullMarked;
