package proofplay.api.wire.community;

import java.time.LocalDate;
import java.util.List;

/** How an author's levels, or one of them, fared on each of the last days (UTC), oldest first. */
public record Dashboard(List<Day> days) {
    /**
     * One day.
     *
     * @param players who first tried a level on that day
     * @param clears how many of those have beaten it since
     */
    public record Day(LocalDate day, long players, long clears, long ratings) {}
}
