/** What surrounds a game in both front ends: its menus, hints, figures, binds and outbox. These classes decide, and a front end shows. */
@NullMarked
package proofplay.view.menu;

import org.jspecify.annotations.NullMarked;
