package proofplay.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.web.bind.annotation.RestController;

class ModularityTest {
    private static final ImportOption NO_TESTS = location -> !location.contains("/test-classes/");
    private static final JavaClasses SERVICE =
            new ClassFileImporter().withImportOption(NO_TESTS).importPackagesOf(LevelService.class);

    @Test
    void featuresUseOnlyEachOthersPublicTypesAndFormNoCycle() {
        ApplicationModules features =
                ApplicationModules.of(LevelService.class, NO_TESTS).verify();

        assertThat(features.getModuleByName("drafts")).isPresent();
    }

    @Test
    void onlyRepositoriesRunSql() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Repository|Queries|Counters|Words|Summaries|Locks|Export)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(JdbcClient.class)
                .check(SERVICE);
    }

    @Test
    void aControllerReachesNoTableAndOpensNoTransaction() {
        noClasses()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(Repository|Queries)")
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.transaction..", "org.springframework.jdbc..", "jakarta.persistence..")
                .check(SERVICE);
    }

    @Test
    void aJpaRepositoryServesOnlyItsOwnFeature() {
        classes()
                .that()
                .areAssignableTo(org.springframework.data.repository.Repository.class)
                .should()
                .bePackagePrivate()
                .check(SERVICE);
    }
}
