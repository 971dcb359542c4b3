package proofplay.service.settings;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.site.SitePage;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;

/** The site's about, rules, terms and privacy pages. */
@Service
@Transactional
public class SitePages {
    private final StoredPageRepository stored;
    private final Clock clock;

    SitePages(StoredPageRepository stored, Clock clock) {
        this.stored = stored;
        this.clock = clock;
    }

    public List<String> written() {
        return SitePage.NAMES.stream().filter(stored.names()::contains).toList();
    }

    public SitePage read(String name) {
        return stored.findById(known(name))
                .orElseThrow(() -> new Refusal(NOT_FOUND, "This site has not written that page."))
                .describe();
    }

    /** An empty body removes the page. Says whether that changed anything. */
    public boolean write(String name, @Nullable String body) {
        String page = known(name);
        String text = Input.text("body", Input.present("body", body), SitePage.LONGEST);
        if (text.equals(stored.findById(page).map(StoredPage::body).orElse(""))) {
            return false;
        }
        if (text.isEmpty()) {
            stored.deleteById(page);
        } else {
            stored.save(new StoredPage(page, text, clock.instant()));
        }
        return true;
    }

    private static String known(String name) {
        if (!SitePage.NAMES.contains(name)) {
            throw new Refusal(NOT_FOUND, "A site's pages are {0}.", String.join(", ", SitePage.NAMES));
        }
        return name;
    }
}
