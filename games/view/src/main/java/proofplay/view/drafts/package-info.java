/** Unfinished levels: how they are kept on the device and on the server. A front end supplies the storage and the network. */
@NullMarked
package proofplay.view.drafts;

import org.jspecify.annotations.NullMarked;
