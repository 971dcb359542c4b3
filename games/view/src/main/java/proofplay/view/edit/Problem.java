package proofplay.view.edit;

import org.jspecify.annotations.Nullable;

/** What keeps a sketch from being a level, in a translated sentence, with the part at fault if there is one. */
public record Problem(String words, @Nullable Part part) {}
