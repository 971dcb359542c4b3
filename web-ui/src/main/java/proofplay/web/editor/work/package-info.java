/** What is being edited, and the contract of the tools that change it. */
@NullMarked
package proofplay.web.editor.work;

import org.jspecify.annotations.NullMarked;
