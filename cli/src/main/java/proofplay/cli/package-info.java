/** The {@code proofplay} command. */
@NullMarked
package proofplay.cli;

import org.jspecify.annotations.NullMarked;
