class A { void f() { if (a) { b(); } void g() {} }
