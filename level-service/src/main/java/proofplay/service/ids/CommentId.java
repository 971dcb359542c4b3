package proofplay.service.ids;

/** The number of a comment. */
public record CommentId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
