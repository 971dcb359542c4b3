/** What every route shares: problem details, limits and paging. */
@NullMarked
package proofplay.service.http;

import org.jspecify.annotations.NullMarked;
