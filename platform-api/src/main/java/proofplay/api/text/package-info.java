/** What members may write, and what they may be called. The server and the tools that check beforehand share these rules. */
@NullMarked
package proofplay.api.text;

import org.jspecify.annotations.NullMarked;
