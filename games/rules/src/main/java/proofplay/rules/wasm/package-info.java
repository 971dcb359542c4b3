/** Runs an untrusted WebAssembly module within fixed limits, with the same outcome on every engine. */
@NullMarked
package proofplay.rules.wasm;

import org.jspecify.annotations.NullMarked;
