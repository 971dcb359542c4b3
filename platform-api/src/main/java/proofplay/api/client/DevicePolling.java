package proofplay.api.client;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.DeviceCode;

/** Asks for a device's token at the pace of RFC 8628, section 3.5. Its caller waits for {@link #interval} before each {@link #poll}. */
public final class DevicePolling {
    private static final int SLOW_DOWN_SECONDS = 5;
    private static final int LONGEST_BACKOFF_SECONDS = 30;

    private final ProofplayClient client;
    private final DeviceCode code;
    private int seconds;
    private long secondsWaited;

    public DevicePolling(ProofplayClient client, DeviceCode code) {
        // One key for all polls, so that a token whose answer was lost is given again.
        this.client = client.withIdempotencyKey(UUID.randomUUID().toString());
        this.code = code;
        seconds = Math.max(1, code.interval());
    }

    public Duration interval() {
        return Duration.ofSeconds(seconds);
    }

    /**
     * The token, or empty while it is worth asking again. A server that is busy or out of reach only makes the interval longer.
     *
     * @throws ApiException if the code is refused, or has expired with the server still failing
     */
    public Optional<IssuedToken> poll() {
        secondsWaited += seconds;
        try {
            return client.account().pollDeviceSignIn(code);
        } catch (ApiException e) {
            if (secondsWaited >= code.expiresIn()) {
                throw e;
            }
            seconds = switch (e) {
                case ApiException.Refused refusal
                when refusal.status() == 429 || refusal.retryAfter() > 0 ->
                    Math.max(seconds + SLOW_DOWN_SECONDS, Math.min(refusal.retryAfter(), code.expiresIn()));
                case ApiException.Refused refusal when refusal.status() < 500 -> throw refusal;
                default -> Math.max(seconds, Math.min(2 * seconds, LONGEST_BACKOFF_SECONDS));
            };
            return Optional.empty();
        }
    }
}
