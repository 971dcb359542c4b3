/** Play, replays and the editor for any game from a package, through its module's drawing. */
@NullMarked
package proofplay.view.packaged;

import org.jspecify.annotations.NullMarked;
