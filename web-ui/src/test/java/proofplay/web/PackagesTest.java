package proofplay.web;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
    @Test
    void noPackageIsPartOfACycle() {
        slices().matching("proofplay.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .importUrl(WebUi.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()));
    }
}
