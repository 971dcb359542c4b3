/** The machine's side of the client: drawing, type, sound, and devices, on libGDX and LWJGL. */
@NullMarked
package proofplay.client.backend;

import org.jspecify.annotations.NullMarked;
