/**
 * Function splitting. HotSpot never compiles a method of more than 8,000 bytes, which then runs about a hundred times slower, and the JVM refuses one of
 * more than 64 KB. Endive makes one method of each WebAssembly function, so a large function is split before Endive sees it.
 *
 * <p>{@code Body} decodes a function. {@code Flattening} turns its large blocks into labels and jumps, and so gives a list of {@code Fragment}s that can be
 * cut anywhere. Each {@code Chunk} of that list becomes a function, and {@code Trampoline} calls them in turn. Between chunks, locals are kept in a
 * {@code FrameStack}. The module has been metered before, so splitting changes no count of fuel or depth.
 */
@NullMarked
package proofplay.wasm.split;

import org.jspecify.annotations.NullMarked;
