/** The screens and dialogs, and the shell that leads from one to the next. */
@NullMarked
package proofplay.client.screens;

import org.jspecify.annotations.NullMarked;
