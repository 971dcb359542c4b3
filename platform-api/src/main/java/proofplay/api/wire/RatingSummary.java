package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a level is rated.
 *
 * @param average null until someone rates it
 * @param bayesian the average after five imagined ratings of three stars, by which levels are ranked
 * @param histogram how many gave one star, two stars, and so on
 */
public record RatingSummary(long count, @Nullable Double average, double bayesian, List<Long> histogram) {}
