/** Running the site: roles, settings, jobs and re-verification. */
@NullMarked
package proofplay.service.admin;

import org.jspecify.annotations.NullMarked;
