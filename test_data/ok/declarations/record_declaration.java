record A() {}
record B<T>(T c) implements D {}
