/** Game packages on a JVM: their file, the engine that runs their modules, their checks, and their readers of collections. */
@NullMarked
package proofplay.wasm;

import org.jspecify.annotations.NullMarked;
