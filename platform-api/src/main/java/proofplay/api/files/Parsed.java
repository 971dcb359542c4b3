package proofplay.api.files;

import java.util.List;

/** What a file held, with anything that its author should know about how it was read. */
public record Parsed<T>(T value, List<String> warnings) {}
