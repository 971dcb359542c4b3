package proofplay.cli.tasks;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.db.DiskSpace;

class SupervisionTest {
    @Test
    void restartsBackOffAndBeginAfreshAfterAStableRun() {
        Backoff backoff = new Backoff();

        assertThat(IntStream.range(0, 100).filter(second -> backoff.permits(ofSeconds(second))))
                .containsExactly(0, 1, 3, 7, 15, 31, 61, 91);
        assertThat(IntStream.range(200, 204).filter(second -> backoff.permits(ofSeconds(second))))
                .containsExactly(200, 201, 203);
    }

    @Test
    void aDiskIsReportedBeforeItIsFullAndNamedAsTheCauseOnceItIs() throws IOException {
        AtomicLong mebibytes = new AtomicLong(10_000);
        DiskWatch watch = new DiskWatch(Path.of("site"), () -> new DiskSpace(mebibytes.get() << 20, 20L << 30));

        assertThat(watch.news(ofSeconds(1))).isEmpty();
        mebibytes.set(1500);
        assertThat(watch.news(ofSeconds(2))).contains("The disk of site is nearly full: 1500 MiB are free.");
        assertThat(watch.news(ofSeconds(3))).isEmpty();
        assertThat(watch.cause()).isEmpty();
        mebibytes.set(0);
        assertThat(watch.news(ofSeconds(4))).isPresent();
        assertThat(watch.cause()).contains("The disk of site is full");
    }
}
