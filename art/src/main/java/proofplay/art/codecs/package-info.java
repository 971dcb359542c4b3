/** Turns blocks into pixels: ASTC and Basis Universal through libktx, the other encodings in Java. */
@NullMarked
package proofplay.art.codecs;

import org.jspecify.annotations.NullMarked;
