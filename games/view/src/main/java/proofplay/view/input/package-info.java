/** Keyboards, pointers, gamepads and custom devices, and the named binds that games read from them. */
@NullMarked
package proofplay.view.input;

import org.jspecify.annotations.NullMarked;
