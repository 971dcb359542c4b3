/** Packs: finding their files, checking them, and loading the variants that suit a machine. */
@NullMarked
package proofplay.art.pack;

import org.jspecify.annotations.NullMarked;
