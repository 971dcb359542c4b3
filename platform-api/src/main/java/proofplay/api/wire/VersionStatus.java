package proofplay.api.wire;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where an uploaded version stands. */
public enum VersionStatus {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("published")
    PUBLISHED,
    @JsonProperty("rejected")
    REJECTED
}
