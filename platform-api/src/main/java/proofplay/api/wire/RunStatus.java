package proofplay.api.wire;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where a submitted run stands. */
public enum RunStatus {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("accepted")
    ACCEPTED,
    @JsonProperty("rejected")
    REJECTED
}
