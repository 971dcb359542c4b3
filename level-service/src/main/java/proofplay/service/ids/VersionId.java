package proofplay.service.ids;

/** The number of a version. */
public record VersionId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
