/** Migrations that need more than SQL. Flyway finds them beside the others, and takes each one's version from its name. */
@NullMarked
package db.migration;

import org.jspecify.annotations.NullMarked;
