package proofplay.bench;

import java.io.IOException;
import java.util.List;

/** What web-ui keeps in its heap for a visitor with a level's page open. */
final class TabMemory {
    private static final int TABS = 25;

    private static final int WARM_UP = 5;
    private static final String SHOWN =
            "new Promise(done => setInterval(() => document.querySelector('.poster') && done(true), 50))";

    private TabMemory() {}

    /** Each page is opened in a browser profile of its own. The site must have had no load yet, whose buffers it would let go meanwhile. */
    static long kibibytes(OwnPlatform platform, List<String> levels) throws IOException {
        try (Chromium chromium = new Chromium(platform.data().resolve("chromium"))) {
            levels.subList(0, WARM_UP).forEach(id -> chromium.keepOpen(platform.url() + "/levels/" + id, SHOWN));
            long before = platform.liveBytes("web-ui");
            levels.subList(WARM_UP, TABS).forEach(id -> chromium.keepOpen(platform.url() + "/levels/" + id, SHOWN));
            return (platform.liveBytes("web-ui") - before) / (TABS - WARM_UP) / 1024;
        }
    }
}
