void f() {
    a = b;
    c++;
    --d;
    e();
    new F();
}
