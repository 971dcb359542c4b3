/** Menus: scene2d's tables lay them out, a Canvas draws them, and any device works them. */
@NullMarked
package proofplay.client.ui;

import org.jspecify.annotations.NullMarked;
