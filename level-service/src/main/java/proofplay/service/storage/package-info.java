/** The database as a whole: its migration, its disk and its health. */
@NullMarked
package proofplay.service.storage;

import org.jspecify.annotations.NullMarked;
