class Memory {
    jdk.internal.vm.annotation.Stable mark;
}
