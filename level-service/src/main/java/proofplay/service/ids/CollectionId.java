package proofplay.service.ids;

/** The eight characters that name a collection. They have the form of a level's id. */
public record CollectionId(@Override String value) implements TypedId {
    @Override
    public String toString() {
        return value;
    }
}
