/** How games look and respond to input, free of any graphics library. */
@NullMarked
package proofplay.view;

import org.jspecify.annotations.NullMarked;
