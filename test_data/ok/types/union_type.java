class A {
    void b() { try {} catch (C | d.E | F g) {} }
}
