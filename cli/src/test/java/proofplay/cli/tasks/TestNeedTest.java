package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TestNeedTest {
    @Test
    void linuxLeavesNothingOut() {
        assertThat(TestNeed.lackingOn("Linux", program -> false)).isEmpty();
    }

    @Test
    void windowsLeavesTheAcceptanceTestsOut() {
        assertThat(TestNeed.lackingOn("Windows 11", program -> true)).containsExactly(TestNeed.SHELL);
    }

    @Test
    void macOsRunsTheBrowsersTestsOnlyIfItHasChromium() {
        assertThat(TestNeed.lackingOn("Mac OS X", "chromium"::equals))
                .containsExactly(TestNeed.LINUX, TestNeed.COMPILERS);
        assertThat(TestNeed.lackingOn("Mac OS X", program -> false))
                .containsExactly(TestNeed.LINUX, TestNeed.CHROMIUM, TestNeed.COMPILERS);
    }
}
