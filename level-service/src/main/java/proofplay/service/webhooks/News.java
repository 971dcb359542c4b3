package proofplay.service.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/** What a delivery tells, as its JSON has it. Only the parts that belong to its event are set. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record News(
        Type type,
        Instant timestamp,
        String site,
        @Nullable ListedLevel level,
        @Nullable Run run,
        @JsonProperty("case") @Nullable Case opened,
        @JsonProperty("import") @Nullable Import imported) {
    /** The events, and {@code IMPORT}, which stands for many of {@code LEVEL}. */
    enum Type implements Word {
        LEVEL,
        IMPORT,
        RECORD,
        PICK,
        CASE,
        TEST
    }

    /** {@code levels} describes only the first few of the {@code count}, and {@code ids} names the first few thousand. */
    record Import(String author, int count, String url, List<ListedLevel> levels, List<String> ids) {}

    record ListedLevel(
            String id,
            String title,
            String description,
            String author,
            String game,
            int version,
            String url,
            String thumbnail) {}

    /** {@code records} names the metrics in which it is the best. */
    record Run(String id, String player, Map<String, Long> metrics, List<String> records, String url) {}

    record Case(long id, String kind, String reason, String url) {}
}
