package proofplay.api.wire.community;

import java.time.LocalDate;
import java.util.List;

/** How an author's levels, or one of them, fared on each of the last days (UTC), oldest first. */
public record Dashboard(List<Day> days) {
    /**
     * One day.
     *
     * @param players who tried one of these levels for the first time on that day, having tried none of them before
     * @param clears how many of those have beaten one since
     */
    public record Day(LocalDate day, long players, long clears, long ratings) {}
}
