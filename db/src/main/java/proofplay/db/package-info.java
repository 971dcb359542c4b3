/** The PostgreSQL that the platform brings with it. */
@NullMarked
package proofplay.db;

import org.jspecify.annotations.NullMarked;
