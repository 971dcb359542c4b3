/** What the tests of level-service and of the whole product share. */
@NullMarked
package proofplay.testing;

import org.jspecify.annotations.NullMarked;
