/** An author's tools: check and verify files, and exchange them with a server. */
@NullMarked
package proofplay.cli.author;

import org.jspecify.annotations.NullMarked;
