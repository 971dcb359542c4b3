/** The typed HTTP client that the site, the desktop client and the command line share. */
@NullMarked
package proofplay.api.client;

import org.jspecify.annotations.NullMarked;
