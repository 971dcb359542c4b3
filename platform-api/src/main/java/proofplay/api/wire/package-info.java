/** The bodies of the public HTTP API. Fields may be added; none is ever renamed or removed. */
@NullMarked
package proofplay.api.wire;

import org.jspecify.annotations.NullMarked;
