/** Sounds described as tones, and synthesised when first played. */
@NullMarked
package proofplay.view.sound;

import org.jspecify.annotations.NullMarked;
