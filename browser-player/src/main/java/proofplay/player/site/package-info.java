/** What the player asks of the server, and what it keeps in the browser. */
@NullMarked
package proofplay.player.site;

import org.jspecify.annotations.NullMarked;
