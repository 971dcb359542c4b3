/** The file formats that hold textures. {@link proofplay.art.files.Textures} is the way in. */
@NullMarked
package proofplay.art.files;

import org.jspecify.annotations.NullMarked;
