/** The browser's canvas, sound and input devices, behind the interfaces of the view. */
@NullMarked
package proofplay.player.backend;

import org.jspecify.annotations.NullMarked;
