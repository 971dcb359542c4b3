package proofplay.web.edge;

import com.vaadin.flow.server.VaadinService;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.site.SiteInfo;
import proofplay.rules.Games;

/**
 * The site's name and the rest of what its admins chose. Every page needs it, so it is kept for two seconds, and for as long as level-service does
 * not answer. A change that passes through this replica shows at once.
 */
@Component
public class Identity {
    private static final long LIFE_NANOS = Duration.ofSeconds(2).toNanos();

    private final ProofplayClient service;
    private final ReentrantLock asking = new ReentrantLock();
    private final AtomicLong changes = new AtomicLong(1);
    private volatile Known known = new Known(SiteInfo.DEFAULT, 0, 0);

    private record Known(SiteInfo info, long changes, long readAt) {}

    Identity(@Value("${proofplay.level.service.url}") String url) {
        service = ProofplayClient.of(url);
    }

    /** For what Vaadin builds by itself. */
    public static SiteInfo ofThisSite() {
        return bean().current();
    }

    /** The same, as it is since a game was installed. */
    public static SiteInfo ofThisSite(String game) {
        return bean().knowing(game);
    }

    /** A stored level may name a game that was installed through another replica a moment ago. */
    public SiteInfo knowing(String game) {
        if (Games.find(game).isEmpty() && current().outsideGame(game).isEmpty()) {
            forget();
        }
        return current();
    }

    /** A page's title, for a browser's tab. */
    public static String title(SiteInfo site, String page) {
        return page.isEmpty() ? site.name() : page + " · " + site.name();
    }

    /** While one request asks level-service, the others take what was last known, unless that is known to be wrong. */
    public SiteInfo current() {
        if (known.changes() != changes.get()) {
            asking.lock();
        } else if (isFresh() || !asking.tryLock()) {
            return known.info();
        }
        try {
            if (!isFresh()) {
                long seen = changes.get();
                known = new Known(read(), seen, System.nanoTime());
            }
            return known.info();
        } finally {
            asking.unlock();
        }
    }

    /** Call after anything that may have changed it. */
    public void forget() {
        changes.incrementAndGet();
    }

    SiteInfo lastKnown() {
        return known.info();
    }

    private static Identity bean() {
        return VaadinService.getCurrent().getInstantiator().getOrCreate(Identity.class);
    }

    private boolean isFresh() {
        Known last = known;
        return last.changes() == changes.get() && System.nanoTime() - last.readAt() < LIFE_NANOS;
    }

    private SiteInfo read() {
        try {
            return service.site().info();
        } catch (ApiException e) {
            return known.info();
        }
    }
}
