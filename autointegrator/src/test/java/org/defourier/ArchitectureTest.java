package org.defourier;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order of the packages, as docs/architecture.md gives it. */
class ArchitectureTest {
  private static final String ROOT = "org.defourier";

  /** Each may use those before it. */
  private static final List<String> ORDER =
      List.of(
          ".verdict",
          ".sample",
          ".range",
          ".bessel",
          ".plan",
          ".probe",
          ".transform",
          ".select",
          ".rule",
          ".panel",
          ".feature",
          ".tail",
          ".fit",
          ".pieces",
          ".table",
          ".solve",
          "");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importUrl(FourierIntegrator.class.getProtectionDomain().getCodeSource().getLocation());

  private static int rank(JavaClass type) {
    return type.getPackageName().startsWith(ROOT)
        ? ORDER.indexOf(type.getPackageName().substring(ROOT.length()))
        : -1;
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(ENGINE).isNotEmpty().allMatch(type -> rank(type) >= 0);
  }

  /** The planner comes before every solver, and before all that the solvers are made of. */
  @Test
  void noPackageUsesALaterOne() {
    for (int i = 0; i < ORDER.size(); i++) {
      int own = i;
      noClasses()
          .that()
          .resideInAPackage(ROOT + ORDER.get(i))
          .should()
          .dependOnClassesThat(describe("come later", type -> rank(type) > own && !isSetting(type)))
          .check(ENGINE);
    }
  }

  private static boolean isSetting(JavaClass type) {
    return type.getBaseComponentType().isEnum() && type.getPackageName().equals(ROOT);
  }

  @Test
  void thePlanHasNoCycleAmongItsClasses() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().equals(ROOT + ".plan")
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files of plan";
          }
        };

    slices().assignedFrom(byFile).should().beFreeOfCycles().check(ENGINE);
  }
}
