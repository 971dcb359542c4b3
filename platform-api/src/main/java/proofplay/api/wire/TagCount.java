package proofplay.api.wire;
/** A tag, and how many of the newest listed levels carry it. */
public record TagCount(String tag, long levels) {}
