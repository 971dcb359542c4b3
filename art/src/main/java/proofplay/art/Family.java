package proofplay.art;

/** A group of block encodings that a GPU takes or refuses as a whole. */
public enum Family {
    S3TC,
    ASTC,
    ETC1,
    PVRTC,
    ATC
}
