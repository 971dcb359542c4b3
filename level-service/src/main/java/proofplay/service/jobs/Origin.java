package proofplay.service.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.serializer.Serializer;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;

/** Whom a job is for, and the request that added it. It is stored with the job, as JSON. */
record Origin(long account, String request) {
    /** Recurring jobs have no data. */
    static final Serializer FORM = new Serializer() {
        @Override
        public byte @Nullable [] serialize(@Nullable Object data) {
            return data == null ? null : Json.write(data).getBytes(UTF_8);
        }

        @Override
        public <T> @Nullable T deserialize(Class<T> type, byte @Nullable [] data) {
            return data == null ? null : Json.MAPPER.readValue(data, type);
        }
    };
}
