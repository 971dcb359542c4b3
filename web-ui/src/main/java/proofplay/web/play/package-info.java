/** The browser player on the site: its pages and files, what it may do for a member, and its place in other pages. */
@NullMarked
package proofplay.web.play;

import org.jspecify.annotations.NullMarked;
