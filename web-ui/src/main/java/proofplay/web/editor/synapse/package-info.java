/** Synapse's board in the editor. */
@NullMarked
package proofplay.web.editor.synapse;

import org.jspecify.annotations.NullMarked;
