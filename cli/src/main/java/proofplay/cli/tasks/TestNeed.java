package proofplay.cli.tasks;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What some acceptance tests need, and some systems cannot give. Those tests ask for it by name, and are skipped where it is lacking. */
enum TestNeed {
    SHELL("the acceptance tests, which need a POSIX shell and signals"),
    LINUX("the tests of the desktop window, the archives and the proxies, which need Linux"),
    CHROMIUM("the tests in a browser, which need chromium on the PATH"),
    COMPILERS("the tests of the example games, which need npm, clang and wasm-ld on the PATH");

    final String tests;

    TestNeed(String tests) {
        this.tests = tests;
    }

    /** On Linux nothing is left out: what is missing there is installed. */
    static Set<TestNeed> lackingOn(String osName, Predicate<String> onPath) {
        if (osName.startsWith("Linux")) {
            return Set.of();
        }
        if (osName.startsWith("Windows")) {
            return Set.of(SHELL);
        }
        Set<TestNeed> lacking = onPath.test("chromium") ? EnumSet.of(LINUX) : EnumSet.of(LINUX, CHROMIUM);
        if (!Stream.of("npm", "clang", "wasm-ld").allMatch(onPath)) {
            lacking.add(COMPILERS);
        }
        return lacking;
    }
}
