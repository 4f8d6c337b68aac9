void f() {
    a(this, B.this, c.D.this);
}
