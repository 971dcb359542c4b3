/** What the API says of games, their packages and their upgrades. */
@NullMarked
package proofplay.api.wire.games;

import org.jspecify.annotations.NullMarked;
