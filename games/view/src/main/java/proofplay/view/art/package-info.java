/** A level's own background and sprites, as a look draws them. The pixels stay with the canvas's back end. */
@NullMarked
package proofplay.view.art;

import org.jspecify.annotations.NullMarked;
