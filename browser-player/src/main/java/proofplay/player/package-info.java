/** The player in a web page: its bar, menus and panels around a game. All of it is compiled to JavaScript. */
@NullMarked
package proofplay.player;

import org.jspecify.annotations.NullMarked;
