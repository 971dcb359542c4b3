package proofplay.service.ids;

/** The number of a collection item. */
public record CollectionItemId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
