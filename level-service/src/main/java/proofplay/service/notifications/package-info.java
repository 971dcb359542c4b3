/** Telling members what happened while they were away. */
@NullMarked
package proofplay.service.notifications;

import org.jspecify.annotations.NullMarked;
