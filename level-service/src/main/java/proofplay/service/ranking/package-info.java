/** The counters from which levels are ranked, and the description of a level that shows them. */
@NullMarked
package proofplay.service.ranking;

import org.jspecify.annotations.NullMarked;
