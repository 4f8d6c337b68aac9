void f() {
    switch (a) {
        case B c when d -> {}
        case E when when when -> {}
        case F g when h(i -> j) -> {}
    }
}
