package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.client.ProofplayClient;
import proofplay.db.Backup;

class BackupTest {
    @Test
    void aSiteThatIsRestoredFromItsBackupCarriesOn(@TempDir Path folder) throws Exception {
        TestSite live = TestSite.shared();
        ProofplayClient author = live.member();
        String id = publish(author, level("Kept 盤 \\N"));
        play(author, id, SOLUTION);
        Backup.write(live.database(), folder.resolve("backup.zip"));

        try (TestSite moved = TestSite.restoredFrom(folder.resolve("backup.zip"))) {
            ProofplayClient returned = moved.signIn(author.me().username());
            assertThat(returned.download(id, 1)).isEqualTo(author.download(id, 1));
            assertThat(returned.leaderboard(id, 1, null, null).items()).hasSize(1);
            assertThat(returned.level(publish(returned, level("After the move")))
                            .version())
                    .isEqualTo(1);
        }
    }
}
