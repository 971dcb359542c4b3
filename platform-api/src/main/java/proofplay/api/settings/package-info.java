/** The settings that an operator gives to the launcher and the services, and their checks. */
@NullMarked
package proofplay.api.settings;

import org.jspecify.annotations.NullMarked;
