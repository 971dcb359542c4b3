package proofplay.api.files;

import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parsed file: a plain tree whose scalars are the text that was written, and a way back from paths to lines. */
final class Document {
    /** An opening brace, after any comments, with a quote or a comment behind it: JSON rather than flow-style YAML. */
    private static final Pattern LOOKS_LIKE_JSON = Pattern.compile("\\s*+(?:#[^\n]*+\\s*+)*+(?:/[/*]|\\{\\s*+[\"/}])");

    private final FileKind kind;
    private final String text;
    private final BiConsumer<String, TreeBuilder> syntax;
    private final @Nullable Object tree;
    private @Nullable TreeBuilder withLines;

    private Document(FileKind kind, String text, BiConsumer<String, TreeBuilder> syntax) {
        this.kind = kind;
        this.text = text;
        this.syntax = syntax;
        tree = build(false).tree();
        if (tree == null) {
            throw kind.error("", null, "The " + kind.word() + " file is empty.");
        }
    }

    /** Tells the syntax by the content, and reports errors in the terms of the one that the author seems to mean. */
    static Document parse(FileKind kind, String text) {
        if (text.indexOf('\0') >= 0) {
            throw kind.notText();
        }
        if (!LOOKS_LIKE_JSON.matcher(text).lookingAt()) {
            return new Document(kind, text, YamlSyntax::read);
        }
        return new Document(kind, text, JsonSyntax::read);
    }

    @Nullable
    Object tree() {
        return tree;
    }

    /** The line of a path, or of the nearest place around it that the file has. */
    @Nullable
    Integer lineOf(String path) {
        // Only a file with errors needs lines, so a second pass collects them and a good file never pays for it.
        if (withLines == null) {
            withLines = build(true);
        }
        return withLines.lineOf(path);
    }

    private TreeBuilder build(boolean keepLines) {
        TreeBuilder builder = new TreeBuilder(kind, keepLines);
        syntax.accept(text, builder);
        return builder;
    }
}
