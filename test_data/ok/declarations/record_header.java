record A() {}
record B(int c, D e) {}
