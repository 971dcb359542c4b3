/** What the client keeps on disk, and its dealings with a server. Nothing here draws. */
@NullMarked
package proofplay.client.store;

import org.jspecify.annotations.NullMarked;
