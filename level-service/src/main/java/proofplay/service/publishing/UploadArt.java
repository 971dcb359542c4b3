package proofplay.service.publishing;

/** The art that is stored with an upload, in the same transaction. */
public sealed interface UploadArt {
    /** None, unless the version shares the board of one that has art. */
    record None() implements UploadArt {}

    /** That of the level's newest published version, if it has any. */
    record Keep() implements UploadArt {}

    /** A pack, as a ZIP archive. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pack(byte[] zip) implements UploadArt {}
}
