/** Installing outside games, turning them off, and upgrading them without changing a stored verdict. */
@NullMarked
package proofplay.service.installation;

import org.jspecify.annotations.NullMarked;
