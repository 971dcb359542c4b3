/** What every repository shares: the mapping of ids, words and rows, and locks. It owns no table. */
@NullMarked
package proofplay.service.storage;

import org.jspecify.annotations.NullMarked;
