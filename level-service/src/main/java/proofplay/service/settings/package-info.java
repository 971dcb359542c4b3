/** What admins choose for the whole site. */
@NullMarked
package proofplay.service.settings;

import org.jspecify.annotations.NullMarked;
