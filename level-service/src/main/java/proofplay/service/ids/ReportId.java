package proofplay.service.ids;

/** The number of a report. */
public record ReportId(@Override Long value) implements TypedId {
    @Override
    public String toString() {
        return value.toString();
    }
}
