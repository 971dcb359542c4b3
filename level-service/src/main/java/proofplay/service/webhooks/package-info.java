/** Tells outside addresses of new levels, records, staff picks and cases. */
@NullMarked
package proofplay.service.webhooks;

import org.jspecify.annotations.NullMarked;
