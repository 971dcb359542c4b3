/** The admin's dashboard and controls, and re-verification. It owns no table. */
@NullMarked
package proofplay.service.admin;

import org.jspecify.annotations.NullMarked;
