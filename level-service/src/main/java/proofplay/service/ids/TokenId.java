package proofplay.service.ids;

/** The number of a token. */
public record TokenId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
