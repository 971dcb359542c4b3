/** The desktop client. Everything runs on the window's thread, except what is handed to {@code Shell.call}. */
@NullMarked
package proofplay.client;

import org.jspecify.annotations.NullMarked;
