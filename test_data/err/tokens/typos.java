class A {
    pubilc void f() {
        if (a) {} elif (b) {}
        s = “text”;
        t("open);
        a = b – c;
    }
}
