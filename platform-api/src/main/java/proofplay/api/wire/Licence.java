package proofplay.api.wire;
/** What an author lets others make of a level. */
public enum Licence implements Word {
    ALL_RIGHTS_RESERVED,
    CC_BY,
    CC_BY_SA,
    CC0;

    public String title() {
        return switch (this) {
            case ALL_RIGHTS_RESERVED -> "All rights reserved";
            case CC_BY -> "CC BY 4.0";
            case CC_BY_SA -> "CC BY-SA 4.0";
            case CC0 -> "CC0 1.0";
        };
    }

    public boolean allowsRemix() {
        return this != ALL_RIGHTS_RESERVED;
    }
}
