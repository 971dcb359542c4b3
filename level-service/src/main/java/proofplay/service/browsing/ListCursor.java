package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.GONE;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.api.wire.Sort;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;

/**
 * The cursor of a list of levels: the last place seen, and the database's snapshot when the list began.
 *
 * @param began that moment, in seconds since 1970
 * @param misspelt which words of the search were taken for typos
 */
record ListCursor(Sort sort, long score, long serial, long began, int misspelt, String snapshot) {
    /** Shorter than the time for which past ranks are kept. */
    private static final Duration LIFE = Duration.ofHours(6);

    private static final Pattern FORM = Pattern.compile(
            "([a-z-]+)\\.(-?\\d{1,18})\\.(\\d{1,18})\\.(\\d{1,11})\\.(\\d{1,4})\\.(\\d{1,18}_\\d{1,18}_[\\d~]{0,4000})");

    static ListCursor parse(String cursor, Sort sort, Instant now) {
        Matcher parts = FORM.matcher(cursor);
        if (!parts.matches() || !parts.group(1).equals(sort.word())) {
            throw Paging.foreignCursor();
        }
        ListCursor mark = new ListCursor(
                sort,
                Long.parseLong(parts.group(2)),
                Long.parseLong(parts.group(3)),
                Long.parseLong(parts.group(4)),
                Integer.parseInt(parts.group(5)),
                parts.group(6).replace('_', ':').replace('~', ','));
        if (Instant.ofEpochSecond(mark.began).plus(LIFE).isBefore(now)) {
            throw new Refusal(GONE, "This list began over {0} hours ago. Start it again.", LIFE.toHours());
        }
        return mark;
    }

    @Override
    public String toString() {
        return sort.word() + "." + score + "." + serial + "." + began + "." + misspelt + "."
                + snapshot.replace(':', '_').replace(',', '~');
    }
}
