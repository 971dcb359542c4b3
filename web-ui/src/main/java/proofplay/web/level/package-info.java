/** One level, and the runs on it. */
@NullMarked
package proofplay.web.level;

import org.jspecify.annotations.NullMarked;
