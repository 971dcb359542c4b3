/** What every Proofplay process shares: the JSON settings, level ids, and the packages below. */
@NullMarked
package proofplay.api;

import org.jspecify.annotations.NullMarked;
