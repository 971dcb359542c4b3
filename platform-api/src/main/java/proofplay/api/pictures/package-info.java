/**
 * Takes metadata out of picture files, without decoding them. The migration V20 calls this package, so what it does to the formats that it knows must
 * not change: give the migration a copy first. It uses the JDK alone.
 */
@NullMarked
package proofplay.api.pictures;

import org.jspecify.annotations.NullMarked;
