/** The job queues in PostgreSQL, and the workers that run them. */
@NullMarked
package proofplay.service.jobs;

import org.jspecify.annotations.NullMarked;
