/** Players' runs, their replay on the server, and the leaderboards that follow. */
@NullMarked
package proofplay.service.runs;

import org.jspecify.annotations.NullMarked;
