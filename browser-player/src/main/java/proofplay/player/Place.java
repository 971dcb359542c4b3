package proofplay.player;

/** Where a player stands, which decides what it may do. */
enum Place {
    /** The whole of a page on the site. */
    PAGE,
    /** Within another of the site's pages. */
    INLINE,
    /** In a frame on anyone's site. It acts for no account, and keeps no level or win. */
    EMBEDDED
}
