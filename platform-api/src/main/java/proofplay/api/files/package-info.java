/** Reads level and solution files in JSON or YAML, however an editor saved them, and writes canonical JSON. */
@NullMarked
package proofplay.api.files;

import org.jspecify.annotations.NullMarked;
