/** Commands that start the checkout's other programs. */
@NullMarked
package proofplay.cli.tasks;

import org.jspecify.annotations.NullMarked;
