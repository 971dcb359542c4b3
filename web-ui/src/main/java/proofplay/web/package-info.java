/** The site. It keeps no data: every page is built from level-service's public API. */
@NullMarked
package proofplay.web;

import org.jspecify.annotations.NullMarked;
