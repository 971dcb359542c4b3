package proofplay.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;

/** What only some systems can give a test. Where {@code proofplay test} has found one lacking, a test that asks for it is skipped. */
enum Needs {
    LINUX,
    CHROMIUM,
    COMPILERS;

    void orSkip() {
        assumeFalse(
                List.of(System.getProperty("proofplay.lacking", "").split(",", -1))
                        .contains(name()),
                "Needs " + this);
    }
}
