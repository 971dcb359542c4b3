/** Art packs: attaching them to versions, having them checked, and serving their files. Nothing here decodes an image. */
@NullMarked
package proofplay.service.art;

import org.jspecify.annotations.NullMarked;
