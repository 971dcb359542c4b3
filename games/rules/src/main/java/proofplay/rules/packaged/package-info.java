/** Games that come in a package: a manifest, and rules in a WebAssembly module. */
@NullMarked
package proofplay.rules.packaged;

import org.jspecify.annotations.NullMarked;
