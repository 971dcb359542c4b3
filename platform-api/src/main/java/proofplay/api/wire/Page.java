package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a longer list. {@code next} is the cursor of the following page, and null on the last. */
public record Page<T>(List<T> items, @Nullable String next) {}
