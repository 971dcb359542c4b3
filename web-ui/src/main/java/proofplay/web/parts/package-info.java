/** Pieces that pages share. Users' words only ever go into them as text. */
@NullMarked
package proofplay.web.parts;

import org.jspecify.annotations.NullMarked;
