package proofplay.service.http;

import static proofplay.api.text.English.mark;

import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Why a call to another server failed, in plain words, and with nothing that the other server wrote. */
public final class NetworkFault {
    private static final int DEEPEST_CAUSE = 10;

    private NetworkFault() {}

    public static String of(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        if (causes.stream()
                .anyMatch(cause ->
                        cause instanceof UnknownHostException || cause instanceof UnresolvedAddressException)) {
            return mark("the host's name is unknown");
        }
        if (causes.stream()
                .anyMatch(cause -> cause instanceof HttpTimeoutException || cause instanceof SocketTimeoutException)) {
            return mark("it took too long");
        }
        if (causes.stream().anyMatch(SSLException.class::isInstance)) {
            return mark("TLS failed, perhaps for its certificate");
        }
        return causes.stream().anyMatch(ConnectException.class::isInstance)
                ? mark("no connection could be made")
                : causes.getLast().getClass().getSimpleName();
    }
}
