/** The job queue in PostgreSQL, and the calls to verifier-service that jobs make. */
@NullMarked
package proofplay.service.jobs;

import org.jspecify.annotations.NullMarked;
