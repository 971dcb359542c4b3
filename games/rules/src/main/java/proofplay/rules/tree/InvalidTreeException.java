package proofplay.rules.tree;

import java.util.List;

/** A tree that is not a valid level or solution. */
public final class InvalidTreeException extends RuntimeException {
    private final List<Flaw> flaws;

    InvalidTreeException(List<Flaw> flaws) {
        super((flaws.get(0).path().isEmpty() ? "" : flaws.get(0).path() + ": ")
                + flaws.get(0).message());
        this.flaws = List.copyOf(flaws);
    }

    /** Never empty. */
    public List<Flaw> flaws() {
        return flaws;
    }
}
